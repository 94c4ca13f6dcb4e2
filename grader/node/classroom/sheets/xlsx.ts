import { posix } from 'node:path';
import { formatted } from './number-format';
import type { MergedRange, ReadPart, SheetBuilder } from './workbook-parts';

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

/** Reads the visible sheets of an Excel workbook. */
export function readXlsx(read: ReadPart, sheets: SheetBuilder): void {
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
