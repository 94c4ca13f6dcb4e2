import { posix } from 'node:path';
import { rethrowOwnFault, UsageError } from '../../../core/common/errors';
import { decodeText } from '../../host/decode-text';
import type { Row } from './csv';
import { formatted, idOrNumber, numberText } from './number-format';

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

/** False if the file has no such part. */
type ReadPart = (path: string, listener: XmlListener) => boolean;

/** One sheet of a workbook. */
export interface Tab {
  name: string;
  rows: Row[];
  /** The cells whose formula has no saved value. They are missing from `rows`. */
  unsaved: { row: number; column: number }[];
}

/**
 * The visible sheets of an .xlsx or .ods file, as text. A formula gives its saved value, a date
 * ISO 8601, and a number all its digits, whatever the cell's format and language.
 */
export function readWorkbook(bytes: Buffer, file: string): Tab[] {
  try {
    const parts = unzipXml(bytes, file);
    const read: ReadPart = (path, listener) => {
      const part = parts.get(partName(path));
      if (part) parseXml(decodeText(part).text, listener);
      return part !== undefined;
    };
    const sheets = new SheetBuilder(file);
    if (parts.has('content.xml')) readOds(read, sheets);
    else readXlsx(read, sheets);
    if (sheets.all.length > 0) return sheets.all;
  } catch (error) {
    rethrowOwnFault(error);
  }
  throw new UsageError('gradebook.notCsv', { file });
}

/** Writers differ in their slashes and letter case. */
const partName = (path: string): string =>
  path.replaceAll('\\', '/').replace(/^\//, '').replaceAll('%20', ' ').toLowerCase();

const tooLarge = (file: string): UsageError =>
  new UsageError('gradebook.workbookTooLarge', { file, ...LIMITS });

function unzipXml(bytes: Buffer, file: string): Map<string, Uint8Array> {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- loaded late: most sheets are CSV
  const { Unzip, UnzipInflate } = require('fflate') as typeof import('fflate');
  const pieces = new Map<string, Uint8Array[]>();
  let size = 0;
  const unzip = new Unzip((part) => {
    const name = partName(part.name);
    if (!/\.(?:xml|rels)$/.test(name)) return;
    pieces.set(name, []);
    part.ondata = (error, piece): void => {
      if (error) throw error;
      size += piece.length;
      if (size > LIMITS.xmlMegabytes * 2 ** 20) throw tooLarge(file);
      pieces.get(name)!.push(piece);
    };
    part.start();
  });
  unzip.register(UnzipInflate);
  // The sizes that a zip states may be false, so it is unpacked in steps and measured.
  const step = 2 ** 14;
  for (let at = 0; at < bytes.length; at += step) {
    unzip.push(bytes.subarray(at, at + step), at + step >= bytes.length);
  }
  return new Map([...pieces].map(([name, all]) => [name, Buffer.concat(all)]));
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
  parser.ontext = parser.oncdata = (text): void => listener.text?.(text);
  parser.write(xml).close();
}

/** Gathers the cells that are not empty, within the limits. */
class SheetBuilder {
  readonly all: Tab[] = [];
  private cells = 0;
  private characters = 0;
  /** Of the current sheet: where each row is in `rows`, by its number. */
  private indexOfRow = new Map<number, number>();

  constructor(private readonly file: string) {}

  private get tab(): Tab {
    return this.all[this.all.length - 1];
  }

  startSheet(name: string = ''): void {
    this.all.push({ name, rows: [], unsaved: [] });
    this.indexOfRow = new Map();
  }

  /** Rows count from 1 and columns from 0. Cells come in reading order. */
  put(number: number, column: number, text: string): void {
    const { rows } = this.tab;
    if (rows.at(-1)?.number !== number) {
      this.indexOfRow.set(number, rows.length);
      rows.push({ number, cells: [] });
    }
    this.fill(rows[rows.length - 1], column, text);
  }

  putUnsaved(row: number, column: number): void {
    this.tab.unsaved.push({ row, column });
  }

  /**
   * Gives the value of a merged range to each of its rows that holds anything else. It is not
   * copied across, which would repeat a title in every column.
   */
  copyDown({ firstRow, lastRow, column }: MergedRange): void {
    const { rows } = this.tab;
    const start = this.indexOfRow.get(firstRow);
    const text = start !== undefined && rows[start].cells[column];
    if (!text) return;
    for (let at = start + 1; rows[at]?.number <= lastRow; at++) this.fill(rows[at], column, text);
  }

  private fill({ cells }: Row, column: number, text: string): void {
    this.cells += Math.max(1, column + 1 - cells.length);
    this.characters += text.length;
    if (!(this.cells <= LIMITS.cells && this.characters <= LIMITS.characters)) {
      throw tooLarge(this.file);
    }
    while (cells.length < column) cells.push('');
    cells[column] = text;
  }
}

interface MergedRange {
  firstRow: number;
  lastRow: number;
  column: number;
}

/** The parts that a part refers to, each under its id and under the last word of its type. */
function relationsOf(part: string, read: ReadPart): Map<string | undefined, string> {
  const folder = posix.dirname(part);
  const paths = new Map<string | undefined, string>();
  read(posix.join(folder, '_rels', `${posix.basename(part)}.rels`), {
    open(_, { Id, Type = '', Target }) {
      if (Target === undefined) return;
      const path = posix.resolve(folder, Target.replaceAll('\\', '/'));
      paths.set(Id, path).set(posix.basename(Type), path);
    },
  });
  return paths;
}

function readXlsx(read: ReadPart, sheets: SheetBuilder): void {
  const workbook = relationsOf('/', read).get('officeDocument') ?? '/xl/workbook.xml';
  const paths = relationsOf(workbook, read);
  const namesByPath = new Map<string, string | undefined>();
  let epoch = Date.UTC(1899, 11, 30);
  let awaitsCalculation = false;
  read(workbook, {
    open(tag, { id, name, state = 'visible', date1904 = '', fullCalcOnLoad = '' }) {
      if (tag === 'sheet' && state === 'visible') namesByPath.set(paths.get(id) ?? '', name);
      if (tag === 'workbookPr' && /1|true/.test(date1904)) epoch = Date.UTC(1904, 0, 1);
      if (tag === 'calcPr') awaitsCalculation = /1|true/.test(fullCalcOnLoad);
    },
  });
  const partOf = (type: string): string =>
    paths.get(type) ?? posix.join(posix.dirname(workbook), `${type}.xml`);
  const strings = sharedStrings(partOf('sharedStrings'), read);
  const formats = numberFormats(partOf('styles'), read);
  const textOf = ({ type, style, value = '', inline }: XlsxCell): string => {
    if (inline.text !== '' || value === '') return unescaped(inline.text);
    if (type === 'n') return formatted(Number(value), formats[style] ?? '', epoch);
    if (type === 'b') return value === '0' ? 'FALSE' : 'TRUE';
    if (type !== 's') return unescaped(value);
    if (strings[Number(value)] === undefined) throw new Error('a shared string is missing');
    return strings[Number(value)];
  };
  // A script saves no value, or else 0 with a request to calculate. An empty text is a value.
  const isUnsaved = ({ type, value, hasFormula, inline }: XlsxCell): boolean =>
    hasFormula &&
    inline.text === '' &&
    (value === undefined ||
      (value === '' && type !== 'str') ||
      (awaitsCalculation && /^0?$/.test(value)));

  for (const [path, name] of namesByPath) {
    sheets.startSheet(name);
    const merged = readXlsxCells(path, read, (row, column, cell) => {
      if (isUnsaved(cell)) return sheets.putUnsaved(row, column);
      const text = textOf(cell);
      if (text !== '') sheets.put(row, column, text);
    });
    for (const range of merged) sheets.copyDown(range);
  }
}

interface XlsxCell {
  type: string;
  style: number;
  value?: string;
  inline: RichText;
  hasFormula: boolean;
}

/** Hands over each cell of a sheet, and gives the sheet's merged ranges. */
function readXlsxCells(
  path: string,
  read: ReadPart,
  onCell: (row: number, column: number, cell: XlsxCell) => void,
): MergedRange[] {
  const merged: MergedRange[] = [];
  const at = { row: 0, column: -1, isValue: false };
  let cell: XlsxCell | undefined;
  const isPresent = read(path, {
    open(name, { r, t: type = 'n', s: style = '0', ref = '' }) {
      at.isValue = name === 'v';
      if (name === 'row') {
        at.row = Number(r ?? at.row + 1);
        at.column = -1;
      } else if (name === 'c') {
        at.column = columnOf(r) ?? at.column + 1;
        cell = { type, style: Number(style), inline: new RichText(), hasFormula: false };
      } else if (name === 'mergeCell') {
        const [firstRow, lastRow] = (ref.match(/\d+/g) ?? []).map(Number);
        merged.push({ firstRow, lastRow, column: columnOf(ref) ?? 0 });
      } else if (cell && name === 'f') cell.hasFormula = true;
      else if (cell && name === 'v') cell.value = '';
      else cell?.inline.open(name);
    },
    text(text) {
      if (cell && at.isValue) cell.value += text;
      else cell?.inline.add(text);
    },
    close(name) {
      at.isValue = false;
      cell?.inline.close(name);
      if (!cell || name !== 'c') return;
      onCell(at.row, at.column, cell);
      cell = undefined;
    },
  });
  if (!isPresent) throw new Error('a sheet is missing');
  return merged;
}

/** Joins the runs of a shared or inline string, less those that give its pronunciation. */
class RichText {
  text = '';
  private isInText = false;
  private isInPronunciation = false;

  open(name: string): void {
    this.isInText = name === 't';
    this.isInPronunciation ||= name === 'rPh';
  }

  add(text: string): void {
    if (this.isInText && !this.isInPronunciation) this.text += text;
  }

  close(name: string): void {
    this.isInText = false;
    this.isInPronunciation &&= name !== 'rPh';
  }
}

/** `_x000D_` stands for the character of that code. */
const unescaped = (text: string): string =>
  text
    .replaceAll('_x000D_', '')
    .replace(/_x([\dA-F]{4})_/g, (_, code: string) => String.fromCharCode(parseInt(code, 16)));

/** `C7` gives 2. */
function columnOf(reference: string = ''): number | undefined {
  const letters = /^[A-Z]+/.exec(reference)?.[0];
  if (!letters) return undefined;
  return [...letters].reduce((sum, letter) => 26 * sum + parseInt(letter, 36) - 9, 0) - 1;
}

function sharedStrings(path: string, read: ReadPart): string[] {
  const strings: RichText[] = [];
  read(path, {
    open: (name) => (name === 'si' ? strings.push(new RichText()) : strings.at(-1)?.open(name)),
    text: (text) => strings.at(-1)?.add(text),
    close: (name) => strings.at(-1)?.close(name),
  });
  return strings.map(({ text }) => unescaped(text));
}

/** The format code of each cell style. */
function numberFormats(path: string, read: ReadPart): string[] {
  // Those that the standard numbers and does not spell out, as far as they matter here.
  const codes = new Map(Object.entries({ 9: '%', 10: '%', 14: 'd', 15: 'd', 16: 'd', 17: 'd' }));
  codes.set('22', 'd h');
  const formats: string[] = [];
  let isCellStyle = false;
  read(path, {
    open(name, { numFmtId = '', formatCode = '' }) {
      if (name === 'numFmt') codes.set(numFmtId, formatCode);
      if (name === 'xf' && isCellStyle) formats.push(codes.get(numFmtId) ?? '');
      isCellStyle ||= name === 'cellXfs';
    },
    close: (name) => (isCellStyle &&= name !== 'cellXfs'),
  });
  return formats;
}

function readOds(read: ReadPart, sheets: SheetBuilder): void {
  const at = { row: 1, rows: 1, column: 0, cell: {} as Attributes, text: '', style: '' };
  const within = { paragraph: false, annotation: false, hiddenSheet: false };
  const hiddenStyles = new Set<string | undefined>();
  let runs: { column: number; count: number; text: string }[] = [];
  let merged: MergedRange[] = [];
  let hasParagraph = false;
  const isCell = (name: string): boolean => name === 'table-cell' || name === 'covered-table-cell';
  read('content.xml', {
    open(name, attributes) {
      if (name === 'style') at.style = attributes.name ?? '';
      else if (name === 'table-properties' && attributes.display === 'false') {
        hiddenStyles.add(at.style);
      } else if (name === 'table') {
        sheets.startSheet(attributes.name);
        merged = [];
        at.row = 1;
        within.hiddenSheet = hiddenStyles.has(attributes['style-name']);
      } else if (name === 'table-row') {
        at.rows = Number(attributes['number-rows-repeated'] ?? 1);
        at.column = 0;
        runs = [];
      } else if (isCell(name)) {
        at.cell = attributes;
        at.text = '';
        hasParagraph = false;
      } else if (name === 'annotation') within.annotation = true;
      else if (!within.annotation && ['p', 's', 'tab', 'line-break'].includes(name)) {
        within.paragraph = hasParagraph = true;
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
        const { formula, 'value-type': type, 'number-rows-spanned': span } = at.cell;
        if (formula && text === '' && !hasParagraph && type !== 'string' && !within.hiddenSheet) {
          sheets.putUnsaved(at.row, at.column);
        }
        if (span) {
          merged.push({ firstRow: at.row, lastRow: at.row + Number(span) - 1, column: at.column });
        }
        at.column += count;
      } else if (name === 'table') {
        for (const range of merged) sheets.copyDown(range);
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
  if (type === 'percentage' && value) return `${numberText(100 * Number(value))}%`;
  if (value) return idOrNumber(Number(value), shown);
  return shown || (cell['string-value'] ?? '');
}
