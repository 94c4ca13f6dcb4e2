import { UsageError } from '../../../core/common/errors';
import type { Row } from './csv';

// What the readers of .xlsx and .ods share: parts of XML come in, and tabs go out.

/** What a workbook may hold. docs/reference.md states the same figures. */
export const LIMITS = {
  // A roster of 1,000 students with 100 columns is about 4 MB of XML.
  xmlMegabytes: 32,
  cells: 1_000_000,
  // A cell may repeat a long text, or stand for a run of equal cells.
  characters: 32_000_000,
};

export const tooLarge = (file: string): UsageError =>
  new UsageError('gradebook.workbookTooLarge', { file, ...LIMITS });

export type Attributes = Record<string, string | undefined>;

/** Names come without their prefix: `table:table-row` is `table-row`. */
export interface XmlListener {
  open(name: string, attributes: Attributes): void;
  close?(name: string): void;
  text?(text: string): void;
}

/** False if the file has no such part. */
export type ReadPart = (path: string, listener: XmlListener) => boolean;

/** One sheet of a workbook. */
export interface Tab {
  name: string;
  rows: Row[];
  /** The cells whose formula has no saved value. They are missing from `rows`. */
  unsaved: { row: number; column: number }[];
}

/** Gathers the cells that are not empty, within the limits. */
export class SheetBuilder {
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

export interface MergedRange {
  firstRow: number;
  lastRow: number;
  column: number;
}
