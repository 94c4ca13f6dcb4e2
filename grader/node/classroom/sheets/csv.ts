import { withLineFeeds } from '../../host/decode-text';

type Papa = typeof import('papaparse');

// eslint-disable-next-line @typescript-eslint/no-require-imports -- loaded late: `check` reads no sheet
const papa = (): Papa => require('papaparse') as Papa;

export interface Row {
  /** As a spreadsheet numbers it, from 1. */
  number: number;
  cells: string[];
}

export interface CsvStyle {
  delimiter: string;
  newline: string;
  byteOrderMark: boolean;
  /** Blackboard asks for quotation marks around every cell. */
  quotesAll?: boolean;
}

/** `brokenRow` is the first whose quotation marks do not pair up. */
export function parseCsv(text: string, delimiter: string): { rows: Row[]; brokenRow?: number } {
  const { data, errors } = papa().parse<string[]>(withLineFeeds(text), {
    delimiter,
    newline: '\n',
  });
  const broken = errors.find(({ type }) => type === 'Quotes');
  const rows = data.map((cells, index) => ({ number: index + 1, cells }));
  return { rows, brokenRow: broken && (broken.row ?? 0) + 1 };
}

/** The text of each row that `parseCsv` gives, without its line feed. */
export function recordsOf(text: string, delimiter: string): string[] {
  const plain = withLineFeeds(text);
  const ends: number[] = [];
  papa().parse(plain, { delimiter, newline: '\n', step: ({ meta }) => ends.push(meta.cursor) });
  return ends.map((end, at) => plain.slice(ends[at - 1] ?? 0, end).replace(/\n$/, ''));
}

// What a spreadsheet would compute. A plain number is none, nor is Moodle's dash for "never".
const formula = /^(?![-+]?[\d.,]*$)(?:\s*[-=+@＝＋－＠]|[\t\r])/;

// A comment such as `- see me` calls nothing, and the LMS would keep a quotation mark put before it.
const formulaButDashedWords = new RegExp(
  String.raw`^(?!- \p{L}[\p{L}\p{N} .,;:'’?]*$)${formula.source}`,
  'u',
);

export function formatCsv(
  rows: string[][],
  { delimiter, newline, byteOrderMark, quotesAll = false }: CsvStyle,
  { keepsDashes = false }: { keepsDashes?: boolean } = {},
): string {
  // The sheet may be opened with another separator than its own, which must not split a cell.
  const quotes = (cell: string): boolean => quotesAll || /[,;\t](?!\d+$)/.test(cell);
  const escapeFormulae = keepsDashes ? formulaButDashedWords : formula;
  const text = papa().unparse(rows, { delimiter, newline, quotes, escapeFormulae });
  return (byteOrderMark ? '\uFEFF' : '') + text + newline;
}
