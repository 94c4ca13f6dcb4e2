import { UsageError } from '../../common/errors';
import type { StudentResult } from '../../common/results';
import { foldText } from '../../common/text';
import type { Say } from '../../common/wording';
import { cellAt, findColumn } from './columns';
import { gradeFor, type Marks } from './marks';
import { decimalSignOf, parsePoints } from './points';
import type { Sheet } from './sheet';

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

/** Moodle ends the status with `2 hours late`. It says "overdue" of work that is not handed in. */
export function saysLate(status: string): boolean {
  return /\b(?:late|(?<!\best )en retard)\b/.test(foldText(status));
}

/** Checked on reading, so that a sheet that cannot be filled in stops the run before it starts. */
export function requireMaximum({ path: file, header, rows }: Sheet): void {
  const [id, maximum] = [findColumn(header, 'id'), findColumn(header, 'maximum')];
  if (maximum === undefined) throw new UsageError('gradebook.noMaximum', { file });
  for (const { number, cells } of rows) {
    const value = cellAt(cells, maximum);
    if (!/\d/.test(cellAt(cells, id)) || parsePoints(value)) continue;
    throw new UsageError('gradebook.badMaximum', { file, row: number, value });
  }
}

// Marks a comment as ours, so that a regrade replaces it and leaves the instructor's own alone.
const signature = 'montegrade';

/** The worksheet's rows, header first, with the grades and the empty comments filled in. */
export function fillMoodleWorksheet(
  { header, rows, style }: Sheet,
  marks: Marks,
  say: Say,
): string[][] {
  const [grade, maximum, feedback] = (['grade', 'maximum', 'feedback'] as const).map((kind) =>
    findColumn(header, kind),
  );
  if (grade === undefined) throw new Error('not a Moodle worksheet');
  const numbers = rows.flatMap(({ cells }) => [cellAt(cells, maximum), cellAt(cells, grade)]);
  const decimalSign =
    decimalSignOf(numbers) ??
    (foldText(header[grade]) === 'note' || style.delimiter === ';' ? ',' : '.');
  const filled = rows.map(({ number, cells }) => {
    const row = header.map((_, column) => cells[column] ?? '');
    const student = marks.get(number);
    if (!student) return row;
    const outOf = parsePoints(cellAt(cells, maximum)) ?? student.maxScore;
    row[grade] = gradeFor(student, row[grade], outOf, decimalSign);
    const comment = cellAt(cells, feedback).replace(/^<p\b[^>]*>/, '');
    if (
      feedback !== undefined &&
      student.submitted &&
      (comment === '' || comment.startsWith(signature))
    ) {
      row[feedback] = student.score === null ? '' : summary(student, say);
    }
    return row;
  });
  return [header, ...filled];
}

/** Moodle shows comments as HTML, so this holds only ids and numbers, and no one's own text. */
function summary({ exercises, late, override }: StudentResult, say: Say): string {
  const parts = exercises
    .filter(({ score }) => score !== null)
    .map(({ id, score, maxScore }) => say('gradebook.comment.exercise', { id, score, maxScore }));
  if (override) parts.push(say('gradebook.comment.override'));
  else if (late?.penalty) parts.push(say('gradebook.comment.late', { penalty: late.penalty }));
  return [signature, ...parts].join(' · ');
}
