import { UsageError } from '../../../../core/common/errors';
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

// `Lab 3 [Total Pts: 15 Score] |409578`
const gradeHeader = /^(?<name>.+?) ?(?:\[[^[\]:]*: ?(?<points>[^[\]]*)\] ?)?\|\d+$/;

interface BlackboardColumn extends GradeColumn {
  maximum?: number;
  /** Its header states a maximum that could be more than one number, or is none. */
  isUnread: boolean;
  /** How its cells show a mark: `Score`, `Percentage`, `Letter`… */
  display: string;
}

/** Leaves out the totals that Blackboard computes, whose maximum reads `up to 100`. */
function gradeColumns(headers: string[]): BlackboardColumn[] {
  return [...headers.keys()].flatMap((column) => {
    const header = cellAt(headers, column);
    const { name, points = '' } = gradeHeader.exec(header)?.groups ?? {};
    if (!name || /^\D/.test(points) || /^(?:weighted )?total$|^overall grade$/i.test(name))
      return [];
    const [, number, display] = /^([\d.,'’ ]*)(.*)$/.exec(points)!;
    // Blackboard pads no decimals, but we have not seen it group thousands with a point either.
    const isUnclear = /^\d\.\d\d0$/.test(number.trim());
    const maximum = isUnclear ? undefined : parseLmsNumber(number);
    const isUnread = number !== '' && maximum === undefined;
    return [{ column, name, header, maximum, isUnread, display }];
  });
}

export function isBlackboardGradebook({ header }: Sheet): boolean {
  if (findColumn(header, 'login') === undefined) return false;
  return header.some((cell) => gradeHeader.test(cell.trim()) || /^last access$/i.test(cell.trim()));
}

/** This assignment's column. Points in one that shows percentages or letters would be misread. */
export function findBlackboardColumn(sheet: Sheet, title: string): BlackboardColumn | undefined {
  const ours = chooseColumn(gradeColumns(sheet.header), title);
  if (ours?.isUnread) {
    throw new UsageError('gradebook.unclearMaximum', { file: sheet.path, column: ours.header });
  }
  if (!ours || /^(?:|score|points|note)$/i.test(ours.display)) return ours;
  throw new UsageError('gradebook.notAScore', { file: sheet.path, column: ours.header });
}

/** Blackboard writes this in the cell of an attempt that has no mark yet. */
export const awaitsGrading = (cell: string): boolean =>
  /^(?:needs (?:grading|marking)|in progress)/i.test(cell);

/** The columns that name a student, and this assignment's. */
export function fillBlackboardGradebook(
  sheet: Sheet,
  { title, maxScore, byRow }: Marks,
): FilledSheet {
  const { header, rows, style } = sheet;
  const ours = findBlackboardColumn(sheet, title);
  const columns = gradeColumns(header);
  const numbers = rows.flatMap(({ cells }) => columns.map(({ column }) => cellAt(cells, column)));
  const decimalSign = decimalSignOf(numbers) ?? '.';
  const grades = rows.map(({ number: row, cells }) => {
    const cell = cellAt(cells, ours?.column);
    const before = awaitsGrading(cell) ? '' : cell;
    const after = gradeFor(byRow.get(row), before, ours?.maximum || maxScore, decimalSign);
    return { row, before, after };
  });
  const naming = findColumns(header, 'lastName', 'firstName', 'login', 'id');
  naming.sort((left, right) => left - right);
  const named = (cells: string[]): string[] => naming.map((column) => cells[column] ?? '');
  const column = ours ? header[ours.column] : title;
  return {
    rows: [
      [...named(header), column],
      ...rows.map(({ cells }, index) => [...named(cells), grades[index].after]),
    ],
    // The tab-separated export is named `.xls`, and what we write is named `.csv`.
    style: { ...style, delimiter: ',', quotesAll: true },
    column,
    isNew: !ours,
    grades,
  };
}
