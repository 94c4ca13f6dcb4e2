import { readFileSync } from 'node:fs';
import { decodeText, type TextEncoding } from '../../common/decode-text';
import { UsageError } from '../../common/errors';
import { countKnownColumns } from './columns';
import { type CsvStyle, parseCsv, type Row } from './csv';

export interface Sheet {
  path: string;
  header: string[];
  /** Those below the header, less the blank ones. */
  rows: Row[];
  style: CsvStyle;
  encoding: TextEncoding;
}

const delimiters = [',', ';', '\t', '|'];
// The first bytes of .xlsx and .ods, of .xls, and of a PDF.
const otherFormats = ['504b0304', 'd0cf11e0', '25504446'];
// A title block takes a few rows; looking further would only find a name that reads like a header.
const lastHeaderRow = 30;

/** Reads a CSV file as spreadsheets save it. Gives an empty header if it knows no column. */
export function readSheet(path: string): Sheet {
  const bytes = readBytes(path);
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
    const counts = rows.slice(0, lastHeaderRow).map(({ cells }) => countKnownColumns(cells));
    const known = Math.max(0, ...counts);
    const start = counts.indexOf(known);
    return { delimiter, rows, brokenRow, known, start, width: rows[start]?.cells.length ?? 0 };
  });
  const [best] = readings.sort(
    (left, right) => right.known - left.known || right.width - left.width,
  );
  const { delimiter, known, start, brokenRow } = best;
  if (known > 0 && brokenRow)
    throw new UsageError('gradebook.openQuote', { file: path, row: brokenRow });

  const header = known > 0 ? best.rows[start].cells : [];
  const rows = best.rows
    .slice(start + 1)
    .filter(({ cells }) => cells.some((cell) => cell.trim() !== ''))
    .filter(({ cells }) => cells.join() !== header.join());
  const newline = text.includes('\r\n') ? '\r\n' : '\n';
  // Sheets go back as UTF-8, which an LMS expects; Excel reads it as such only with the mark.
  const byteOrderMark = hadByteOrderMark || encoding !== 'utf-8';
  return { path, header, rows, style: { delimiter, newline, byteOrderMark }, encoding };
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
export function requireAligned({ path, header, style }: Sheet, { number, cells }: Row): void {
  if (cells.slice(header.length).every((cell) => cell.trim() === '')) return;
  throw new UsageError('gradebook.extraCells', {
    file: path,
    row: number,
    separator: style.delimiter,
  });
}
