import { readFileSync } from 'node:fs';
import { UsageError } from '../../../core/common/errors';
import { decodeText, type TextEncoding } from '../../host/decode-text';
import { type ColumnKind, countKnownColumns, findColumn } from './columns';
import { type CsvStyle, parseCsv, type Row } from './csv';
import { readWorkbook } from './workbook';

export interface Sheet {
  path: string;
  header: string[];
  /** Those below the header, less the blank ones. */
  rows: Row[];
  style: CsvStyle;
  encoding: TextEncoding;
  /** Its cells are exact, where those of a CSV file may have been split at a separator. */
  isWorkbook?: boolean;
}

const delimiters = [',', ';', '\t', '|'];
// The first bytes of .xlsx and .ods, which are zips.
const workbookStart = '504b0304';
// Those of .xls, and of a PDF.
const otherFormats = ['d0cf11e0', '25504446'];
// A title block takes a few rows; looking further would only find a name that reads like a header.
const lastHeaderRow = 30;

/** Reads a CSV, .xlsx or .ods file. Gives an empty header if it knows no column. */
export function readSheet(path: string, wanted: ColumnKind[] = []): Sheet {
  const bytes = readBytes(path);
  if (bytes.toString('hex', 0, 4) === workbookStart) return workbookSheet(bytes, path, wanted);
  if (otherFormats.includes(bytes.toString('hex', 0, 4))) {
    throw new UsageError('gradebook.notCsv', { file: path });
  }
  return parseSheet(bytes, path);
}

export function parseSheet(bytes: Uint8Array, path: string): Sheet {
  const { text, encoding, hadByteOrderMark } = decodeText(bytes);
  // The header is the row, and the separator the sign, that give the most columns that we know.
  const readings = delimiters.map((delimiter) => {
    const { rows, brokenRow } = parseCsv(text, delimiter);
    const { known, start } = findHeader(rows);
    return { delimiter, rows, brokenRow, known, start, width: rows[start]?.cells.length ?? 0 };
  });
  const [best] = readings.sort(
    (left, right) => right.known - left.known || right.width - left.width,
  );
  const { delimiter, known, brokenRow } = best;
  if (known > 0 && brokenRow)
    throw new UsageError('gradebook.openQuote', { file: path, row: brokenRow });

  const { header, rows } = tableOf(best.rows);
  const newline = text.includes('\r\n') ? '\r\n' : '\n';
  // Sheets go back as UTF-8, which an LMS expects; Excel reads it as such only with the mark.
  const byteOrderMark = hadByteOrderMark || encoding !== 'utf-8';
  return { path, header, rows, style: { delimiter, newline, byteOrderMark }, encoding };
}

/** The first sheet that has a header, and one of the `wanted` columns if any sheet has. */
function workbookSheet(bytes: Buffer, path: string, wanted: ColumnKind[]): Sheet {
  const tables = readWorkbook(bytes, path).map(tableOf);
  const table =
    tables.find(({ header }) => findColumn(header, ...wanted) !== undefined) ??
    tables.find(({ header }) => countKnownColumns(header) > 1) ??
    tables.find(({ header }) => header.length > 0) ??
    tables[0];
  const style = { delimiter: ',', newline: '\n', byteOrderMark: true };
  return { path, ...table, style, encoding: 'utf-8', isWorkbook: true };
}

/** The row with the most columns that we know, and how many. */
function findHeader(rows: Row[]): { start: number; known: number } {
  const counts = rows.slice(0, lastHeaderRow).map(({ cells }) => countKnownColumns(cells));
  const known = Math.max(0, ...counts);
  return { start: counts.indexOf(known), known };
}

function tableOf(all: Row[]): Pick<Sheet, 'header' | 'rows'> {
  const { start, known } = findHeader(all);
  const header = known > 0 ? all[start].cells : [];
  const rows = all
    .slice(start + 1)
    .filter(({ cells }) => cells.some((cell) => cell.trim() !== ''))
    .filter(({ cells }) => cells.join() !== header.join());
  return { header, rows };
}

function readBytes(path: string): Buffer {
  try {
    return readFileSync(path);
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    throw new UsageError(code === 'ENOENT' ? 'gradebook.noSuchFile' : 'gradebook.unreadable', {
      file: path,
      code,
    });
  }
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
