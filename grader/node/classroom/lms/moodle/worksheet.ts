import Handlebars from 'handlebars';
import { UsageError } from '../../../../core/common/errors';
import { partsOf } from '../../../../core/common/points';
import type { StudentResult } from '../../../../core/common/results';
import { foldText } from '../../../../core/common/text';
import type { Say } from '../../../../core/common/wording';
import {
  decimalSignOf,
  type FilledSheet,
  gradeFor,
  type Marks,
  parsePoints,
  remarksOf,
} from '../../gradebook/marks';
import type { WorkStatus } from '../../roster/roster';
import { cellAt, findColumn, findColumns } from '../../sheets/columns';
import type { Sheet } from '../../sheets/table';

/** The number in `Participant 123`. Within a worksheet, the word may be in any language. */
export function participantId(cell: string, inWorksheet: boolean = false): string | undefined {
  return (inWorksheet ? /^\D*(\d+)$/ : /^participant ?(\d+)$/i).exec(cell)?.[1];
}

export function isMoodleWorksheet({ header, rows }: Sheet): boolean {
  const id = findColumn(header, 'id');
  if (id === undefined || findColumn(header, 'grade') === undefined) return false;
  if (findColumn(header, 'maximum') !== undefined) return true;
  return rows.some(({ cells }) => participantId(cellAt(cells, id)) !== undefined);
}

/**
 * The column of each student's own due date, which a worksheet has once anyone has an override.
 * Older French packs call it `Date de remise`, and then `Date limite` is the cut-off date.
 */
export function findOwnDueColumn(header: string[]): number | undefined {
  const isDue = (column: number): boolean => foldText(header[column]) === 'date de remise';
  return findColumns(header, 'submittedAt').find(isDue) ?? findColumn(header, 'due');
}

/** How a status starts, in English and French. */
const states: Partial<Record<WorkStatus['state'], RegExp>> = {
  none: /^(?:no (?:submission|attempt)|not submitted|nothing|pas de |aucune? |non remis|rien )/,
  submitted: /^(?:submitted|remis)/,
  draft: /^(?:draft|brouillon)/,
  reopened: /^(?:reopened|re?ouvert)/,
};

/** Reads a row's status, whose parts are joined by dashes: `Submitted for grading - 2 hours late`. */
export function readStatus(status: string, changeable: string): WorkStatus {
  const text = foldText(status);
  const known = Object.entries(states).find(([, start]) => start.test(text))?.[0];
  return {
    state: (known as WorkStatus['state'] | undefined) ?? (text === '' ? 'unstated' : 'other'),
    // Moodle says "overdue", or "est en retard", of work that is not handed in.
    isLate: /\b(?:late|(?<!\best )en retard)\b/.test(text),
    hasExtension: /\b(?:extension|prolongation)\b/.test(text),
    extendedUntil: /(?:extension|prolongation)[^:\d]*(?::|until|jusqu.au) *(.*?)(?: - |$)/i.exec(
      status,
    )?.[1],
    isLocked: isLocked(changeable),
  };
}

const isLocked = (changeable: string): boolean => /^non?$/i.test(changeable);

/** Checked on reading, so that a sheet that cannot be filled in stops the run before it starts. */
export function requireMaximum({ path: file, header, rows }: Sheet): void {
  const id = findColumn(header, 'id');
  const maximum = findColumn(header, 'maximum');
  if (maximum === undefined) throw new UsageError('gradebook.noMaximum', { file });
  for (const { number, cells } of rows) {
    const value = cellAt(cells, maximum);
    if (!/\d/.test(cellAt(cells, id)) || parsePoints(value)) continue;
    throw new UsageError('gradebook.badMaximum', { file, row: number, value });
  }
}

// Marks a comment as ours, so that a regrade replaces it and leaves the instructor's own alone.
const signature = 'montegrade';

/** The whole worksheet, with the grades and the empty comments filled in. */
export function fillMoodleWorksheet(sheet: Sheet, { byRow }: Marks, say: Say): FilledSheet {
  const { header, rows, style } = sheet;
  const grade = findColumn(header, 'grade');
  const maximum = findColumn(header, 'maximum');
  const feedback = findColumn(header, 'feedback');
  const changeable = findColumn(header, 'changeable');
  if (grade === undefined) throw new Error('not a Moodle worksheet');
  // Moodle reads a point in every language, and a comma only in a language that writes one.
  const numbers = rows.flatMap(({ cells }) => [cellAt(cells, maximum), cellAt(cells, grade)]);
  const decimalSign = (foldText(header[grade]) === 'note' && decimalSignOf(numbers)) || '.';
  const filled = rows.map(({ number, cells }) => {
    const row = header.map((_, column) => cells[column] ?? '');
    const student = byRow.get(number);
    if (!student || student.withheld || student.excused || isLocked(cellAt(cells, changeable)))
      return row;
    const outOf = parsePoints(cellAt(cells, maximum)) ?? student.maxScore;
    // In Moodle, a blank leaves the mark as it is.
    row[grade] = student.score === null ? '' : gradeFor(student, row[grade], outOf, decimalSign);
    const comment = cellAt(cells, feedback).replace(/^<p\b[^>]*>/, '');
    if (
      feedback !== undefined &&
      (student.submitted || remarksOf(student).length > 0) &&
      (comment === '' || comment.startsWith(signature))
    ) {
      row[feedback] = student.score === null ? '' : summary(student, say);
    }
    return row;
  });
  const grades = rows.map(({ number, cells }, index) => {
    return { row: number, before: cells[grade] ?? '', after: filled[index][grade] };
  });
  return { rows: [header, ...filled], style, column: header[grade], isNew: false, grades };
}

/** The marks and the instructor's words. Moodle shows comments as HTML, so those are escaped. */
function summary(student: StudentResult, say: Say): string {
  const { late, override } = student;
  const parts = partsOf(student)
    .filter(({ score }) => score !== null)
    .map(({ id, score, maxScore, excused }) =>
      excused ? `${id} EX` : say('gradebook.comment.exercise', { id, score, maxScore }),
    );
  const isSet = override && override.adjust === undefined;
  if (isSet) parts.push(say('gradebook.comment.override'));
  else if (late?.penalty) parts.push(say('gradebook.comment.late', { penalty: late.penalty }));
  else if (late?.waiver) parts.push(say('gradebook.comment.waived'));
  if (override?.adjust) parts.push(say('gradebook.comment.adjust', { adjust: override.adjust }));
  return [signature, ...parts, ...remarksOf(student).map(Handlebars.escapeExpression)].join(' · ');
}
