import { posix } from 'node:path';
import { rethrowOwnFault, UsageError } from '../../../core/common/errors';
import type { Row } from './csv';

/** What a workbook may hold. docs/instructors.md states the same figures. */
const LIMITS = {
  // A roster of 1,000 students with 100 columns is about 4 MB of XML.
  xmlMegabytes: 32,
  cells: 1_000_000,
  // A cell may repeat a long text, or stand for a run of equal cells.
  characters: 32_000_000,
};

type Attributes = Record<string, string | undefined>;

/** Names come without their prefix: `table:table-row` is `table-row`. */
interface XmlListener {
  open(name: string, attributes: Attributes): void;
  close?(name: string): void;
  text?(text: string): void;
}

type ReadPart = (path: string, listener: XmlListener) => void;

/**
 * The visible sheets of an .xlsx or .ods file, as text. A formula gives its saved value, a date
 * ISO 8601, and a number all its digits, whatever the cell's format and language.
 */
export function readWorkbook(bytes: Buffer, file: string): Row[][] {
  try {
    const parts = unzipXml(bytes, file);
    const read: ReadPart = (path, listener) => {
      if (parts[path]) parseXml(Buffer.from(parts[path]).toString(), listener);
    };
    const sheets = new SheetBuilder(file);
    if (parts['xl/workbook.xml']) readXlsx(read, sheets);
    else readOds(read, sheets);
    if (sheets.all.length > 0) return sheets.all;
  } catch (error) {
    rethrowOwnFault(error);
  }
  throw new UsageError('gradebook.notCsv', { file });
}

const tooLarge = (file: string): UsageError =>
  new UsageError('gradebook.workbookTooLarge', { file, ...LIMITS });

function unzipXml(bytes: Buffer, file: string): Record<string, Uint8Array | undefined> {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- loaded late: most sheets are CSV
  const { Unzip, UnzipInflate } = require('fflate') as typeof import('fflate');
  const pieces = new Map<string, Uint8Array[]>();
  let size = 0;
  const unzip = new Unzip((part) => {
    if (!/^(?:content\.xml|xl\/.*\.(?:xml|rels))$/.test(part.name)) return;
    pieces.set(part.name, []);
    part.ondata = (error, piece): void => {
      if (error) throw error;
      size += piece.length;
      if (size > LIMITS.xmlMegabytes * 2 ** 20) throw tooLarge(file);
      pieces.get(part.name)!.push(piece);
    };
    part.start();
  });
  unzip.register(UnzipInflate);
  // The sizes that a zip states may be false, so it is unpacked in steps and measured.
  const step = 2 ** 14;
  for (let at = 0; at < bytes.length; at += step) {
    unzip.push(bytes.subarray(at, at + step), at + step >= bytes.length);
  }
  return Object.fromEntries([...pieces].map(([name, all]) => [name, Buffer.concat(all)]));
}

function parseXml(xml: string, listener: XmlListener): void {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- a handout does not install it
  const parser = (require('sax') as typeof import('sax')).parser(true, { position: false });
  const local = (name: string): string => name.slice(name.indexOf(':') + 1);
  parser.onerror = (error): never => {
    throw error;
  };
  parser.onopentag = (tag): void => {
    const attributes: Attributes = {};
    for (const [key, value] of Object.entries(tag.attributes)) attributes[local(key)] ??= value;
    listener.open(local(tag.name), attributes);
  };
  parser.onclosetag = (name): void => listener.close?.(local(name));
  parser.ontext = (text): void => listener.text?.(text);
  parser.write(xml).close();
}

/** Gathers the cells that are not empty, within the limits. */
class SheetBuilder {
  readonly all: Row[][] = [];
  private cells = 0;
  private characters = 0;

  constructor(private readonly file: string) {}

  startSheet(): void {
    this.all.push([]);
  }

  /** Rows count from 1 and columns from 0. Cells come in reading order. */
  put(number: number, column: number, text: string): void {
    const rows = this.all[this.all.length - 1];
    if (rows.at(-1)?.number !== number) rows.push({ number, cells: [] });
    const { cells } = rows[rows.length - 1];
    this.cells += Math.max(1, column + 1 - cells.length);
    this.characters += text.length;
    if (!(this.cells <= LIMITS.cells && this.characters <= LIMITS.characters)) {
      throw tooLarge(this.file);
    }
    while (cells.length < column) cells.push('');
    cells[column] = text;
  }
}

/** Spreadsheets show 15 digits, which hides the noise of floating point. */
const numberText = (value: number): string => String(Number(value.toPrecision(15)));

function readXlsx(read: ReadPart, sheets: SheetBuilder): void {
  const sheetIds = new Set<string | undefined>();
  let epoch = Date.UTC(1899, 11, 30);
  read('xl/workbook.xml', {
    open(name, { id, state = 'visible', date1904 = '' }) {
      if (name === 'sheet' && state === 'visible') sheetIds.add(id);
      if (name === 'workbookPr' && /1|true/.test(date1904)) epoch = Date.UTC(1904, 0, 1);
    },
  });
  const paths = new Map<string | undefined, string>();
  read('xl/_rels/workbook.xml.rels', {
    open: (_, { Id, Target = '' }) => paths.set(Id, posix.resolve('/xl', Target).slice(1)),
  });
  const strings = sharedStrings(read);
  const formats = numberFormats(read);
  const textOf = ({ t: type = 'n', s: style }: Attributes, value: string): string => {
    if (type === 's') return strings[Number(value)] ?? '';
    if (type !== 'n') return value;
    return formatted(Number(value), formats[Number(style ?? 0)] ?? '', epoch);
  };

  for (const path of new Set([...sheetIds].map((id) => paths.get(id) ?? ''))) {
    sheets.startSheet();
    const at = { row: 0, column: -1, cell: {} as Attributes, value: '', isValue: false };
    read(path, {
      open(name, attributes) {
        if (name === 'row') {
          at.row = Number(attributes.r ?? at.row + 1);
          at.column = -1;
        } else if (name === 'c') {
          at.column = columnOf(attributes.r) ?? at.column + 1;
          at.cell = attributes;
          at.value = '';
        }
        at.isValue = name === 'v' || name === 't';
      },
      text: (text) => (at.value += at.isValue ? text : ''),
      close(name) {
        at.isValue = false;
        if (name === 'c' && at.value !== '')
          sheets.put(at.row, at.column, textOf(at.cell, at.value));
      },
    });
  }
}

/** `C7` gives 2. */
function columnOf(reference: string = ''): number | undefined {
  const letters = /^[A-Z]+/.exec(reference)?.[0];
  if (!letters) return undefined;
  return [...letters].reduce((sum, letter) => 26 * sum + parseInt(letter, 36) - 9, 0) - 1;
}

function sharedStrings(read: ReadPart): string[] {
  const strings: string[] = [];
  const within = { text: false, pronunciation: false };
  read('xl/sharedStrings.xml', {
    open(name) {
      if (name === 'si') strings.push('');
      within.text = name === 't';
      within.pronunciation ||= name === 'rPh';
    },
    text(text) {
      if (within.text && !within.pronunciation) strings[strings.length - 1] += text;
    },
    close(name) {
      within.text = false;
      within.pronunciation &&= name !== 'rPh';
    },
  });
  return strings.map((text) => text.replaceAll('_x000D_', ''));
}

/** The format code of each cell style. */
function numberFormats(read: ReadPart): string[] {
  // Those that the standard numbers and does not spell out, as far as they matter here.
  const codes = new Map(Object.entries({ 9: '%', 10: '%', 14: 'd', 15: 'd', 16: 'd', 17: 'd' }));
  codes.set('22', 'd h');
  const formats: string[] = [];
  let isCellStyle = false;
  read('xl/styles.xml', {
    open(name, { numFmtId = '', formatCode = '' }) {
      if (name === 'numFmt') codes.set(numFmtId, formatCode.replace(/"[^"]*"|\[[^[\]]*]|\\./g, ''));
      if (name === 'xf' && isCellStyle) formats.push(codes.get(numFmtId) ?? '');
      isCellStyle ||= name === 'cellXfs';
    },
    close: (name) => (isCellStyle &&= name !== 'cellXfs'),
  });
  return formats;
}

function formatted(value: number, format: string, epoch: number): string {
  if (format.includes('%')) return `${numberText(100 * value)}%`;
  if (/^0+$/.test(format) && Number.isInteger(value) && value >= 0) {
    return String(value).padStart(format.length, '0');
  }
  if (!/[dy]/i.test(format) || /^(?:general|standard)$/i.test(format)) return numberText(value);
  const time = new Date(epoch + Math.round(value * 86_400) * 1000).toISOString();
  return Number.isInteger(value) && !/h/i.test(format) ? time.slice(0, 10) : time.slice(0, 19);
}

function readOds(read: ReadPart, sheets: SheetBuilder): void {
  const at = { row: 1, rows: 1, column: 0, cell: {} as Attributes, text: '', style: '' };
  const within = { paragraph: false, annotation: false, hiddenSheet: false };
  const hiddenStyles = new Set<string | undefined>();
  let runs: { column: number; count: number; text: string }[] = [];
  const isCell = (name: string): boolean => name === 'table-cell' || name === 'covered-table-cell';
  read('content.xml', {
    open(name, attributes) {
      if (name === 'style') at.style = attributes.name ?? '';
      else if (name === 'table-properties' && attributes.display === 'false') {
        hiddenStyles.add(at.style);
      } else if (name === 'table') {
        sheets.startSheet();
        at.row = 1;
        within.hiddenSheet = hiddenStyles.has(attributes['style-name']);
      } else if (name === 'table-row') {
        at.rows = Number(attributes['number-rows-repeated'] ?? 1);
        at.column = 0;
        runs = [];
      } else if (isCell(name)) {
        at.cell = attributes;
        at.text = '';
      } else if (name === 'annotation') within.annotation = true;
      else if (!within.annotation && ['p', 's', 'tab', 'line-break'].includes(name)) {
        within.paragraph = true;
        if (at.text !== '') at.text += ' ';
      }
    },
    text: (text) => (at.text += within.paragraph ? text : ''),
    close(name) {
      if (name === 'p') within.paragraph = false;
      else if (name === 'annotation') within.annotation = false;
      else if (isCell(name)) {
        const count = Math.max(1, Number(at.cell['number-columns-repeated'] ?? 1));
        const text = odsText(at.cell, at.text);
        if (text !== '' && !within.hiddenSheet) runs.push({ column: at.column, count, text });
        at.column += count;
      } else if (name === 'table-row') {
        for (let row = 0; row < at.rows && runs.length > 0; row++) {
          for (const { column, count, text } of runs) {
            let step = 0;
            do sheets.put(at.row + row, column + step, text);
            while (++step < count);
          }
        }
        at.row += at.rows;
      }
    },
  });
}

function odsText(cell: Attributes, shown: string): string {
  const { 'value-type': type, 'date-value': date, value } = cell;
  if (type === 'date' && date) return shown.includes(':') ? date.padEnd(19, 'T00:00:00') : date;
  if (type === 'percentage') return `${numberText(100 * Number(value))}%`;
  // An id may be a number that is shown with zeros in front.
  return value === undefined || /^0\d+$/.test(shown) ? shown : numberText(Number(value));
}
