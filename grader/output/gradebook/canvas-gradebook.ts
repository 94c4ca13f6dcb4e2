import { foldText } from '../../common/text';
import { cellAt, findColumn, findColumns } from './columns';
import { gradeFor, type Marks } from './marks';
import { decimalSignOf, formatGrade, parsePoints } from './points';
import type { Sheet } from './sheet';

const assignmentId = / ?[(（]\d+[)）]$/;

const assignmentColumns = (header: string[]): number[] =>
  [...header.keys()].filter((column) => assignmentId.test(cellAt(header, column)));

export function isCanvasGradebook({ header }: Sheet): boolean {
  if (findColumn(header, 'student', 'lastName') === undefined) return false;
  if (foldText(cellAt(header, findColumn(header, 'id'))) !== 'id') return false;
  if (assignmentColumns(header).length > 0 || header.some((cell) => /\bsis\b/i.test(cell)))
    return true;
  return findColumn(header, 'student') !== undefined && findColumn(header, 'section') !== undefined;
}

/** The only assignment, or the only one with our title. A guess could overwrite another's marks. */
function findAssignment(header: string[], title: string): number | undefined {
  const columns = assignmentColumns(header);
  const titled = columns.filter((column) => {
    const cell = cellAt(header, column);
    return [cell, cell.replace(assignmentId, '')].map(foldText).includes(foldText(title));
  });
  return [titled, columns].find((found) => found.length === 1)?.[0];
}

export interface FilledGradebook {
  /** Header first. */
  rows: string[][];
  column: string;
  /** Canvas will offer to make an assignment of the column. */
  isNew: boolean;
}

export function fillCanvasGradebook(
  sheet: Sheet,
  marks: Marks,
  title: string,
  maxScore: number,
): FilledGradebook {
  const header = [...sheet.header];
  const rows = sheet.rows.map(({ cells }) => header.map((_, column) => cells[column] ?? ''));
  const id = findColumn(header, 'id');
  // Its label follows the site's language, but it is the first row with numbers and no student.
  const pointsRow = rows.find(
    (row) =>
      cellAt(row, id) === '' &&
      row.some((cell) => /^\s*points possible/i.test(cell) || parsePoints(cell) !== undefined),
  );
  const found = findAssignment(header, title);
  // A new one goes after the other assignments, and before the totals that Canvas computes.
  const known = [
    ...findColumns(header, 'student', 'id', 'otherId', 'section'),
    ...assignmentColumns(header),
  ];
  const column = found ?? Math.max(...known) + 1;
  const numbers = [pointsRow ?? [], ...rows].flatMap((row) =>
    assignmentColumns(header).map((other) => cellAt(row, other)),
  );
  const decimalSign = decimalSignOf(numbers) ?? (sheet.style.delimiter === ';' ? ',' : '.');
  if (found === undefined) {
    header.splice(column, 0, title);
    rows.forEach((row) =>
      row.splice(column, 0, row === pointsRow ? formatGrade(1, maxScore, decimalSign) : ''),
    );
  }
  const maximum = parsePoints(cellAt(pointsRow ?? [], column)) || maxScore;
  rows.forEach((row, index) => {
    const student = marks.get(sheet.rows[index].number);
    const excused = /^ex$/i.test(cellAt(row, column));
    if (student && !excused) row[column] = gradeFor(student, row[column], maximum, decimalSign);
  });
  return { rows: [header, ...rows], column: header[column].trim(), isNew: found === undefined };
}
