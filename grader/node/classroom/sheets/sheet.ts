import { readFileSync } from 'node:fs';
import { UsageError } from '../../../core/common/errors';
import { decodeText } from '../../host/decode-text';
import { chooseTab } from './choose-tab';
import type { ColumnKind } from './columns';
import { parseCsv } from './csv';
import { findHeader, type Sheet, tableOf } from './table';
import { readWorkbook } from './workbook';

const delimiters = [',', ';', '\t', '|'];
// The first bytes of .xlsx and .ods, which are zips.
const workbookStart = '504b0304';
// Those of .xls, and of a PDF.
const otherFormats = ['d0cf11e0', '25504446'];

/**
 * Reads a CSV, .xlsx or .ods file. Gives an empty header if it knows no column. The `wanted`
 * columns and the homework's `titles` pick the tab of a workbook.
 */
export function readSheet(
  path: string,
  wanted: ColumnKind[] = [],
  titles: readonly string[] = [],
): Sheet {
  return sheetOf(readBytes(path), path, wanted, titles);
}

export const isWorkbook = (bytes: Buffer): boolean => bytes.toString('hex', 0, 4) === workbookStart;

/** The same, from the file's bytes. */
export function sheetOf(
  bytes: Buffer,
  path: string,
  wanted: ColumnKind[],
  titles: readonly string[],
): Sheet {
  if (isWorkbook(bytes)) {
    const table = chooseTab(readWorkbook(bytes, path), path, wanted, titles);
    const style = { delimiter: ',', newline: '\n', byteOrderMark: true };
    return { path, ...table, style, encoding: 'utf-8', isWorkbook: true };
  }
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
  const style = { delimiter, newline, byteOrderMark };
  return { path, header, rows, allRows: best.rows, style, encoding };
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
