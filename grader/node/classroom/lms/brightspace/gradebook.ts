import {
  chooseColumn,
  decimalSignOf,
  type FilledSheet,
  type GradeColumn,
  gradeFor,
  type Marks,
  parseLmsNumber,
} from '../../gradebook/marks';
import { cellAt, findColumn, findColumns } from '../../sheets/columns';
import type { Sheet } from '../../sheets/table';

// `Lab 3 Points Grade <Numeric MaxPoints:10 Weight:5>`
const gradeHeader = /^(?<name>.+) Points Grade(?: <(?<details>.*)>)?$/i;
const endOfLine = { header: 'End-of-Line Indicator', cell: '#' };

function gradeColumns(headers: string[]): (GradeColumn & { maximum?: number })[] {
  return [...headers.keys()].flatMap((column) => {
    const header = cellAt(headers, column);
    const { name, details = '' } = gradeHeader.exec(header)?.groups ?? {};
    const maximum = parseLmsNumber(/MaxPoints:([\d.,]+)/i.exec(details)?.[1] ?? '');
    return name ? [{ column, name, header, maximum }] : [];
  });
}

export function isBrightspaceGradebook({ header }: Sheet): boolean {
  if (findColumn(header, 'orgId', 'login') === undefined) return false;
  return findColumn(header, 'orgId', 'endOfLine') !== undefined || gradeColumns(header).length > 0;
}

/** The columns that name a student, this assignment's, and the one that ends each line. */
export function fillBrightspaceGradebook(
  { header, rows, style }: Sheet,
  { title, maxScore, byRow }: Marks,
): FilledSheet {
  const columns = gradeColumns(header);
  const ours = chooseColumn(columns, title);
  const numbers = rows.flatMap(({ cells }) => columns.map(({ column }) => cellAt(cells, column)));
  const decimalSign = decimalSignOf(numbers) ?? '.';
  const grades = rows.map(({ number: row, cells }) => {
    const before = cellAt(cells, ours?.column);
    const after = gradeFor(byRow.get(row), before, ours?.maximum || maxScore, decimalSign);
    return { row, before, after };
  });
  // Brightspace's help says to leave first names and e-mail addresses out of an import.
  const naming = findColumns(header, 'orgId', 'login', 'lastName');
  naming.sort((left, right) => left - right);
  const named = (cells: string[]): string[] => naming.map((column) => cells[column] ?? '');
  const column = ours ? header[ours.column] : `${title} Points Grade`;
  return {
    rows: [
      [...named(header), column, endOfLine.header],
      ...rows.map(({ cells }, index) => [...named(cells), grades[index].after, endOfLine.cell]),
    ],
    style: { ...style, delimiter: style.delimiter === ';' && decimalSign === ',' ? ';' : ',' },
    column,
    isNew: !ours,
    grades,
  };
}
