import { foldText } from '../../../../core/common/text';
import {
  chooseColumn,
  decimalSignOf,
  type FilledSheet,
  formatGrade,
  type GradeColumn,
  gradeFor,
  type Marks,
  parseLmsNumber,
} from '../../gradebook/marks';
import { cellAt, findColumn, findColumns } from '../../sheets/columns';
import type { Sheet } from '../../sheets/table';

const assignmentId = / ?[(（]\d+[)）]$/;

function assignmentColumns(headers: string[]): GradeColumn[] {
  return [...headers.keys()].flatMap((column) => {
    const header = cellAt(headers, column);
    const name = header.replace(assignmentId, '');
    return name === header ? [] : [{ column, name, header }];
  });
}

export function isCanvasGradebook({ header }: Sheet): boolean {
  if (findColumn(header, 'student', 'lastName') === undefined) return false;
  if (foldText(cellAt(header, findColumn(header, 'id'))) !== 'id') return false;
  if (assignmentColumns(header).length > 0 || header.some((cell) => /\bsis\b/i.test(cell)))
    return true;
  return findColumn(header, 'student') !== undefined && findColumn(header, 'section') !== undefined;
}

/**
 * The columns that name a student, and this assignment's. Canvas takes any cell that differs as a
 * change, so another assignment's column would undo the marks entered since the export.
 */
export function fillCanvasGradebook(sheet: Sheet, { title, maxScore, byRow }: Marks): FilledSheet {
  const { header, style } = sheet;
  const assignments = assignmentColumns(header);
  const ours = chooseColumn(assignments, title);
  const id = findColumn(header, 'id');
  // Its label follows the site's language, but it is the first row with numbers and no student.
  const pointsRow = sheet.rows.find(
    ({ cells }) =>
      cellAt(cells, id) === '' &&
      cells.some((cell) => /^\s*points possible/i.test(cell) || parseLmsNumber(cell) !== undefined),
  );
  const numbers = [pointsRow ?? [], sheet.rows]
    .flat()
    .flatMap(({ cells }) => assignments.map(({ column }) => cellAt(cells, column)));
  const decimalSign = decimalSignOf(numbers) ?? (style.delimiter === ';' ? ',' : '.');
  const maximum = parseLmsNumber(cellAt(pointsRow?.cells ?? [], ours?.column)) || maxScore;
  const grades = sheet.rows.map((row) => {
    const before = ours ? (row.cells[ours.column] ?? '') : '';
    const after =
      row === pointsRow && !ours
        ? formatGrade(1, maxScore, decimalSign)
        : byRow.get(row.number)?.excused
          ? 'EX'
          : gradeFor(byRow.get(row.number), before, maximum, decimalSign);
    return { row: row.number, before, after };
  });

  // Canvas reads these by position, so all those before the section stay, whatever they are called.
  const firstAssignment = assignments[0]?.column ?? header.length;
  const naming = findColumns(
    header,
    'student',
    'firstName',
    'lastName',
    'id',
    'otherId',
    'login',
    'section',
  );
  const width = 1 + Math.max(0, ...naming.filter((column) => column < firstAssignment));
  const named = (cells: string[]): string[] =>
    Array.from({ length: width }, (_, column) => cells[column] ?? '');
  const rows = sheet.rows
    .map(({ cells }, index) => [...named(cells), grades[index].after])
    .filter((cells) => cells.some((cell) => cell.trim() !== ''));
  const column = ours ? header[ours.column] : title;
  return { rows: [[...named(header), column], ...rows], style, column, isNew: !ours, grades };
}
