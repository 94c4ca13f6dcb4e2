import { UsageError } from '../../../core/common/errors';
import { cellAt, findColumn, findStudentColumn } from '../sheets/columns';
import { readSheet } from '../sheets/sheet';
import { isComment, joinedTables, requireAligned, type Sheet } from '../sheets/table';
import { dateOrderOf, readTime } from './times';

export interface ExtensionRow {
  file: string;
  row: number;
  student: string;
  /** In milliseconds since 1970. */
  due: number;
}

/**
 * Reads the sheet of extensions. A date with no time of day runs to the end of that day. `titles`
 * are the homework's, and `people` the ids and names of the class.
 */
export function readExtensions(
  file: string,
  zone: string,
  { titles, people = [] }: { titles?: string[]; people?: (string | undefined)[] } = {},
): { rows: ExtensionRow[]; sheet: Sheet } {
  const sheet = readSheet(file, ['due'], titles);
  const rows = joinedTables(sheet, 'due').flatMap((table) => extensionsOf(table, zone, people));
  return { rows, sheet };
}

function extensionsOf(sheet: Sheet, zone: string, people: (string | undefined)[]): ExtensionRow[] {
  const file = sheet.path;
  const studentColumn = findStudentColumn(sheet.header);
  const dueColumn = findColumn(sheet.header, 'due');
  if (studentColumn === undefined || dueColumn === undefined) {
    throw new UsageError('deadlines.extensionsHeader', { file });
  }
  const rows = sheet.rows.filter((row) => !isComment(row, people));
  // Before blank dates are passed over: one may have slipped into the next column.
  rows.forEach((row) => requireAligned(sheet, row));
  const order = dateOrderOf(rows.map(({ cells }) => cellAt(cells, dueColumn)));
  return rows
    .filter(({ cells }) => cellAt(cells, dueColumn) !== '')
    .map(({ number: row, cells }) => {
      const value = cellAt(cells, dueColumn);
      const time = readTime(value, zone, order);
      if (typeof time === 'string') {
        throw new UsageError('deadlines.badExtension', { file, row, value, problem: time });
      }
      return { file, row, student: cellAt(cells, studentColumn), due: time.latest };
    });
}

/** The latest of some deadlines, if there are any. */
export const latestOf = (times: number[]): number | undefined =>
  times.length > 0 ? Math.max(...times) : undefined;
