import { UsageError } from '../../common/errors';
import { foldText } from '../../common/text';
import { cellAt, findColumn } from './columns';
import { parsePoints } from './marks';
import { readSheet, requireAligned, type Sheet } from './sheet';

export interface OverrideRow {
  file: string;
  row: number;
  student: string;
  /** Absent for the total. */
  exercise?: string;
  points: number;
  reason: string;
}

export function readOverrides(path: string): OverrideRow[] {
  return overridesOf(readSheet(path));
}

export function overridesOf(sheet: Sheet): OverrideRow[] {
  const { path: file, header, style } = sheet;
  const student = findColumn(header, 'student', 'id', 'otherId', 'login', 'email', 'name');
  const exercise = findColumn(header, 'exercise');
  const points = findColumn(header, 'points', 'grade');
  const reason = findColumn(header, 'reason');
  if ([student, exercise, points].includes(undefined))
    throw new UsageError('gradebook.overridesHeader', { file });

  return sheet.rows
    .filter(({ cells }) => !cells[0].startsWith('# '))
    .map(({ number: row, cells: written }) => {
      // A last column of prose may hold the separator, but `1,5` must not become 1 because of "5".
      const endsInProse = reason === header.length - 1;
      const cells = endsInProse
        ? [
            ...written.slice(0, reason),
            written
              .slice(reason)
              .join(style.delimiter)
              .replace(/[,;|]+$/, ''),
          ]
        : written;
      requireAligned(sheet, { number: row, cells });
      const who = cellAt(cells, student);
      const what = cellAt(cells, exercise);
      const value = cellAt(cells, points);
      const next = written[(points ?? 0) + 1] ?? '';
      if (style.delimiter === ',' && /^\d+$/.test(value) && /^\d+$/.test(next)) {
        throw new UsageError('gradebook.splitDecimal', { file, row, whole: value, fraction: next });
      }
      if (who === '' || what === '') throw new UsageError('gradebook.emptyCell', { file, row });
      const mark = parsePoints(value);
      if (mark === undefined) throw new UsageError('gradebook.badPoints', { file, row, value });
      const target = foldText(what) === 'total' ? {} : { exercise: what };
      return { file, row, student: who, ...target, points: mark, reason: cellAt(cells, reason) };
    });
}
