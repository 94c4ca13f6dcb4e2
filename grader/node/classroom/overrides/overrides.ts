import { UsageError } from '../../../core/common/errors';
import { foldText } from '../../../core/common/text';
import type { AppliedRow } from '../../../core/overrides/adjust-marks';
import type { OverrideColumn } from '../../../core/overrides/cells';
import { changesMark } from '../../../core/overrides/rows';
import { STAMP } from '../../../core/overrides/work-stamps';
import { parsePoints } from '../gradebook/marks';
import { cellAt, findColumn, findStudentColumn } from '../sheets/columns';
import type { Row } from '../sheets/csv';
import { isComment, joinedTables, requireAligned, type Sheet } from '../sheets/table';

export interface OverrideRow extends AppliedRow {
  /** The sheet that it comes from. */
  file: string;
  row: number;
  /** Which of the tables that were joined into that sheet, from 0. */
  table: number;
}

/** The rows of a sheet. `people` holds the ids and names of the class, which are never comments. */
export function overridesOf(sheet: Sheet, people: readonly string[] = []): OverrideRow[] {
  return joinedTables(sheet, 'exercise').flatMap((one, table) => rowsOf(one, table, people));
}

/** Sorts rows into those of this homework, which has these `titles`, and those of others. */
export function byHomework(
  rows: OverrideRow[],
  titles: readonly string[],
): { own: OverrideRow[]; others: OverrideRow[] } {
  const isOwn = ({ assignment }: OverrideRow): boolean =>
    assignment === undefined || titles.map(foldText).includes(foldText(assignment));
  return { own: rows.filter(isOwn), others: rows.filter((row) => !isOwn(row)) };
}

export function overrideColumns(header: string[]): Record<OverrideColumn, number | undefined> {
  return {
    student: findStudentColumn(header),
    exercise: findColumn(header, 'exercise'),
    points: findColumn(header, 'points', 'grade'),
    adjust: findColumn(header, 'adjust'),
    file: findColumn(header, 'file'),
    reason: findColumn(header, 'reason'),
    marker: findColumn(header, 'marker'),
    reusable: findColumn(header, 'reusable'),
    assignment: findColumn(header, 'assignment'),
    work: findColumn(header, 'workDigest'),
    replaces: findColumn(header, 'replacedRows'),
  };
}

function rowsOf(sheet: Sheet, table: number, people: readonly string[]): OverrideRow[] {
  const { path: file, header } = sheet;
  const columns = overrideColumns(header);
  // Without `points`, a column that we do not know may be the marks.
  const isAllKnown = header.every(
    (cell, at) => cell.trim() === '' || Object.values(columns).includes(at),
  );
  const decision = columns.points ?? columns.adjust ?? columns.file ?? columns.reason;
  if (
    [columns.student, columns.exercise, decision].includes(undefined) ||
    (columns.points === undefined && !isAllKnown)
  ) {
    throw new UsageError('gradebook.overridesHeader', { file });
  }

  // People add a sum below their rows.
  const isSum = (cells: string[]): boolean =>
    foldText(cells[0]) === 'total' &&
    [columns.student, columns.exercise].some((column) => cellAt(cells, column) === '');
  return sheet.rows
    .filter((row) => !isComment(row, columns.student === 0 ? people : []) && !isSum(row.cells))
    .map((written): OverrideRow => {
      const place = { file, row: written.number };
      const cells = sheet.isWorkbook
        ? written.cells
        : mendedCells(sheet, written, columns.reason, [columns.points, columns.adjust]);
      const student = cellAt(cells, columns.student);
      const what = cellAt(cells, columns.exercise);
      if (student === '' || what === '') throw new UsageError('gradebook.emptyCell', place);
      const exercise = foldText(what) === 'total' ? undefined : what;
      const value = cellAt(cells, columns.points);
      const assignment = cellAt(cells, columns.assignment);
      const marker = cellAt(cells, columns.marker);
      const work = cellAt(cells, columns.work);
      if (work && !STAMP.test(work)) throw new UsageError('gradebook.badStamp', { ...place, work });
      const replaces = cellAt(cells, columns.replaces);
      const row = {
        ...place,
        table,
        ...(assignment && { assignment }),
        student,
        ...(exercise && { exercise }),
        ...markIn(value, place),
        ...adjustmentIn(cellAt(cells, columns.adjust), place),
        reason: cellAt(cells, columns.reason),
        ...(marker && { marker }),
        ...(cellAt(cells, columns.reusable) && { reusable: true as const }),
        ...(work && { work }),
        ...(replaces && { replaces: replaces.split(' ') }),
      };
      const chosenFile = cellAt(cells, columns.file);
      if (chosenFile && !exercise) throw new UsageError('gradebook.fileForTotal', place);
      if (chosenFile) return { ...row, chosenFile };
      if (changesMark(row) || row.reason || marker || replaces) return row;
      throw new UsageError('gradebook.badPoints', { ...place, value });
    });
}

/** A last column of prose may hold the separator, but `1,5` must not become 1 because of "5". */
export function mendedCells(
  sheet: Sheet,
  { number, cells: written }: Row,
  prose: number | undefined,
  numeric: (number | undefined)[],
): string[] {
  const { path: file, header, style } = sheet;
  // A spreadsheet pads rows with empty cells, which are no part of the prose.
  const end = 1 + written.findLastIndex((cell) => cell.trim() !== '');
  const rest = written.slice(prose, end).join(style.delimiter);
  const cells = prose === header.length - 1 ? [...written.slice(0, prose), rest] : written;
  requireAligned(sheet, { number, cells });
  for (const column of numeric.filter((one) => one !== undefined)) {
    const whole = cellAt(cells, column);
    const fraction = written[column + 1] ?? '';
    if (style.delimiter === ',' && /^[-+]?\d+$/.test(whole) && /^\d+$/.test(fraction)) {
      throw new UsageError('gradebook.splitDecimal', { file, row: number, whole, fraction });
    }
  }
  return cells;
}

type Place = Pick<OverrideRow, 'file' | 'row'>;

function markIn(value: string, place: Place): Pick<OverrideRow, 'points' | 'excused'> {
  if (value === '') return {};
  if (/^(?:ex|excused|exempte?|excuse|dispense)e?$/.test(foldText(value))) return { excused: true };
  const points = parsePoints(value);
  if (points === undefined) throw new UsageError('gradebook.badPoints', { ...place, value });
  return { points };
}

function adjustmentIn(value: string, place: Place): Pick<OverrideRow, 'adjust'> {
  if (value === '') return {};
  // Accountants' formats write a negative number in parentheses, or with its sign last.
  const signed = value.normalize('NFKC').replace(/^\((.*)\)$|^(.*\d)-$/, '-$1$2');
  const size = parsePoints(signed.replace(/^[-+−–]/, ''));
  if (size === undefined) throw new UsageError('gradebook.badAdjust', { ...place, value });
  return size === 0 ? { adjust: 0 } : { adjust: /^[-−–]/.test(signed) ? -size : size };
}
