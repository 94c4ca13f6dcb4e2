import { UsageError } from '../../../core/common/errors';
import { foldText } from '../../../core/common/text';
import type { TextEncoding } from '../../host/decode-text';
import {
  cellAt,
  type ColumnKind,
  countKnownColumns,
  findColumn,
  findStudentColumn,
} from './columns';
import type { CsvStyle, Row } from './csv';

export interface Table {
  header: string[];
  /** Those below the header, less the blank ones and those that repeat it. */
  rows: Row[];
}

export interface Sheet extends Table {
  path: string;
  /** With the titles, the headers and the blank rows. */
  allRows: Row[];
  style: CsvStyle;
  encoding: TextEncoding;
  /** Its cells are exact, where those of a CSV file may have been split at a separator. */
  isWorkbook?: boolean;
  /** Present if it is one of several in a workbook. `isGuess` if another could be the one meant. */
  tab?: { name: string; isGuess: boolean };
}

// A title block takes a few rows; looking further would only find a name that reads like a header.
const lastHeaderRow = 30;

/** The row with the most columns that we know, and how many. */
export function findHeader(rows: Row[]): { start: number; known: number } {
  const counts = rows.slice(0, lastHeaderRow).map(({ cells }) => countKnownColumns(cells));
  const known = Math.max(0, ...counts);
  return { start: counts.indexOf(known), known };
}

export function tableOf(all: Row[]): Table {
  const { start, known } = findHeader(all);
  return tableUnder(known > 0 ? all[start].cells : [], all.slice(start + 1));
}

function tableUnder(header: string[], below: Row[]): Table {
  const known = [...header.keys()].filter((column) => countKnownColumns([header[column]]) > 0);
  // A header that is merged over two rows repeats only some of its cells.
  const repeatsHeader = (cells: string[]): boolean => {
    const filled = known.filter((column) => cellAt(cells, column) !== '');
    return filled.length > 0 && filled.every((at) => foldText(cells[at]) === foldText(header[at]));
  };
  const isBlank = (cells: string[]): boolean => cells.every((cell) => cell.trim() === '');
  return { header, rows: below.filter(({ cells }) => !isBlank(cells) && !repeatsHeader(cells)) };
}

/**
 * The tables of a sheet that may have been joined from several, whose columns need not be the
 * same. Each starts at a header that names a student and the `wanted` column.
 */
export function joinedTables(sheet: Sheet, wanted: ColumnKind): Sheet[] {
  const { allRows } = sheet;
  const starts = [...allRows.keys()].filter((at) => {
    const { cells } = allRows[at];
    if (cells[0]?.startsWith('# ') && cells !== sheet.header) return false;
    return findColumn(cells, wanted) !== undefined && findStudentColumn(cells) !== undefined;
  });
  if (starts.length < 2) return [sheet];
  return starts.map((start, index) => ({
    ...sheet,
    ...tableUnder(allRows[start].cells, allRows.slice(start + 1, starts[index + 1])),
  }));
}

/** A row that starts with `# ` is a comment, unless that is how one of the `people` is called. */
export function isComment({ cells }: Row, people: readonly (string | undefined)[]): boolean {
  if (!cells[0].startsWith('# ')) return false;
  return !people.some((name) => name !== undefined && cellAt([name], 0) === cellAt(cells, 0));
}

/** A row with more cells than the header has an unquoted separator, so its columns have slipped. */
export function requireAligned(
  { path, header, style, isWorkbook }: Sheet,
  { number, cells }: Row,
): void {
  if (isWorkbook || cells.slice(header.length).every((cell) => cell.trim() === '')) return;
  throw new UsageError('gradebook.extraCells', {
    file: path,
    row: number,
    separator: style.delimiter,
  });
}
