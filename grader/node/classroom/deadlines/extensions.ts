import { UsageError } from '../../../core/common/errors';
import { cellAt, findColumn, findStudentColumn } from '../sheets/columns';
import { readSheet, requireAligned } from '../sheets/sheet';
import { readTime } from './times';

export interface ExtensionRow {
  file: string;
  row: number;
  student: string;
  /** In milliseconds since 1970. */
  due: number;
}

/** Reads the sheet of extensions. A date with no time of day runs to the end of that day. */
export function readExtensions(file: string, zone: string): ExtensionRow[] {
  const sheet = readSheet(file, ['due']);
  const studentColumn = findStudentColumn(sheet.header);
  const dueColumn = findColumn(sheet.header, 'due');
  if (studentColumn === undefined || dueColumn === undefined) {
    throw new UsageError('deadlines.extensionsHeader', { file });
  }
  return sheet.rows
    .filter(({ cells }) => !cells[0].startsWith('# ') && cellAt(cells, dueColumn) !== '')
    .map(({ number: row, cells }) => {
      requireAligned(sheet, { number: row, cells });
      const value = cellAt(cells, dueColumn);
      const time = readTime(value, zone);
      if (typeof time === 'string') {
        throw new UsageError('deadlines.badExtension', { file, row, value, problem: time });
      }
      return { file, row, student: cellAt(cells, studentColumn), due: time.latest };
    });
}

/** The latest of some deadlines, if there are any. */
export const latestOf = (times: number[]): number | undefined =>
  times.length > 0 ? Math.max(...times) : undefined;
