import type { OverrideEntry } from '../../../core/common/results';
import {
  cellsOf,
  lineOf,
  OVERRIDE_HEADERS,
  type OverrideColumn,
  overridesCsv,
  quoted,
} from '../../../core/overrides/cells';
import { decodeText } from '../../host/decode-text';
import { recordsOf } from '../sheets/csv';
import { parseSheet } from '../sheets/sheet';
import { joinedTables, type Sheet } from '../sheets/table';
import { mendedCells, overrideColumns, type OverrideRow } from './overrides';

/** Rows of the sheet, and those that take their place. With none to remove, they go at the end. */
export interface Replacement {
  removed: OverrideRow[];
  added: OverrideEntry[];
}

const COLUMNS = Object.keys(OVERRIDE_HEADERS) as OverrideColumn[];

/**
 * The text of a CSV file of overrides, with some rows replaced. Other lines stay as they were typed.
 * A new row keeps what the old ones held in the instructor's own columns, and a header grows by the
 * columns that its new rows need. `rows` are all those that were read from it.
 */
export function editedSheet(
  bytes: Uint8Array,
  path: string,
  rows: OverrideRow[],
  replacements: Replacement[],
): string {
  if (bytes.length === 0) return overridesCsv(replacements.flatMap(({ added }) => added));
  const sheet = parseSheet(bytes, path);
  const { delimiter, newline, byteOrderMark } = sheet.style;
  const records = recordsOf(decodeText(bytes).text, delimiter).map((text) => [text]);
  const tables = joinedTables(sheet, 'exercise');
  const tableOf = ({ removed }: Replacement): number => removed[0]?.table ?? tables.length - 1;
  const cellsIn = ({ table, row }: OverrideRow): string[] => mended(tables[table], row);
  const appended: string[] = [];

  tables.forEach((table, index) => {
    const own = replacements.filter((one) => tableOf(one) === index);
    const present = overrideColumns(table.header);
    const added = own.flatMap((one) => one.added.map((row) => cellsOf(row, delimiter)));
    const missing = COLUMNS.filter(
      (name) => present[name] === undefined && added.some((cells) => cells[name] !== ''),
    );
    const header = [...table.header, ...missing.map((name) => OVERRIDE_HEADERS[name])];
    if (missing.length > 0) {
      const at = sheet.allRows.findIndex(({ cells }) => cells === table.header);
      records[at] = [header.map(quoted).join(delimiter)];
      // A reason in the last column may hold the separator, but it is the last no longer.
      for (const row of rows.filter((one) => one.table === index)) {
        const isSplit = sheet.allRows[row.row - 1].cells.length > table.header.length;
        if (isSplit) records[row.row - 1] = [cellsIn(row).map(quoted).join(delimiter)];
      }
    }
    const columns = overrideColumns(header);
    for (const { removed, added } of own) {
      const ownCell = (at: number): string => {
        const cells = removed.filter((row) => row.table === index).map((row) => cellsIn(row)[at]);
        return quoted([...new Set(cells.filter(Boolean))].join(' · '));
      };
      const lines = added.map((row, order) => {
        const cells = cellsOf(row, delimiter);
        const line = header.map((_, at) => {
          const name = COLUMNS.find((one) => columns[one] === at);
          return name ? cells[name] : order === 0 ? ownCell(at) : '';
        });
        return lineOf(line, [columns.points, columns.adjust], delimiter);
      });
      if (removed.length === 0) appended.push(...lines);
      else records[removed[0].row - 1] = lines;
    }
  });
  for (const { row } of replacements.flatMap(({ removed }) => removed.slice(1)))
    records[row - 1] = [];
  const kept = records.flat();
  while (kept.at(-1) === '') kept.pop();
  const text = [...kept, ...appended, ''].join('\n').replaceAll('\n', newline);
  // Excel reads accents as UTF-8 only after the mark.
  return (byteOrderMark || /\P{ASCII}/u.test(text) ? '\uFEFF' : '') + text;
}

function mended(table: Sheet, row: number): string[] {
  return mendedCells(table, table.allRows[row - 1], overrideColumns(table.header).reason, []);
}
