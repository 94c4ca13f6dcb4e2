import type { OverrideEntry } from '../common/results';
import { asCellText } from './edits';
import { TOTAL } from './rows';

/** The columns that the review writes, by the kind that a reader finds each as. */
export const OVERRIDE_HEADERS = {
  student: 'student',
  exercise: 'exercise',
  points: 'points',
  adjust: 'adjust',
  file: 'file',
  reason: 'reason',
  marker: 'marker',
  reusable: 'reusable',
  assignment: 'assignment',
  work: 'work digest',
  replaces: 'replaced rows',
};

export type OverrideColumn = keyof typeof OVERRIDE_HEADERS;

/** A row's cells, ready for a CSV file with this separator. */
export function cellsOf(row: OverrideEntry, delimiter: string): Record<OverrideColumn, string> {
  const number = (value?: number): string =>
    String(value ?? '').replace('.', delimiter === ';' ? ',' : '.');
  return {
    student: textCell(row.student),
    exercise: textCell(row.exercise ?? TOTAL),
    points: row.excused ? 'EX' : number(row.points),
    adjust: (row.adjust! > 0 ? '+' : '') + number(row.adjust),
    file: textCell(row.chosenFile),
    reason: textCell(row.reason),
    marker: textCell(row.marker),
    reusable: row.reusable ? 'x' : '',
    assignment: textCell(row.assignment),
    work: row.work ?? '',
    replaces: row.replaces?.join(' ') ?? '',
  };
}

/** A spreadsheet must not take anyone's words for a formula. A reader drops the apostrophe. */
function textCell(text: string = ''): string {
  return quoted(asCellText(text).replace(/^(?=[-=+@＝＋－＠]|".*"$)/, "'"));
}

export const quoted = (cell: string): string =>
  /[",;|\t\r\n]|^#/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell;

/** Joins a row's cells. A whole mark before a cell of digits gets a point, or it would read as `7,5`. */
export function lineOf(cells: string[], marks: (number | undefined)[], delimiter: string): string {
  const isSplit = (cell: string, at: number): boolean =>
    delimiter === ',' &&
    marks.includes(at) &&
    /^[-+]?\d+$/.test(cell) &&
    /^\d+$/.test(cells[at + 1]);
  return cells.map((cell, at) => (isSplit(cell, at) ? `${cell}.0` : cell)).join(delimiter);
}

/** A whole overrides file. Excel needs the byte-order mark to read accents. */
export function overridesCsv(rows: readonly OverrideEntry[]): string {
  const columns = Object.keys(OVERRIDE_HEADERS);
  const marks = [columns.indexOf('points'), columns.indexOf('adjust')];
  const lines = rows.map((row) => lineOf(Object.values(cellsOf(row, ',')), marks, ','));
  return [`\uFEFF${Object.values(OVERRIDE_HEADERS).join()}`, ...lines, ''].join('\r\n');
}
