import { visibleLine } from '../common/text';
import { type Decision, type Place, rowDigest } from './rows';

/** Puts new rows in the place of those that its author saw. With no rows, it removes them. */
export interface Edit extends Place {
  rows: Decision[];
  /** The digests of the rows that the author saw there. */
  replaces: string[];
}

export function haveSameRows(left: readonly Decision[], right: readonly Decision[]): boolean {
  const digests = (rows: readonly Decision[]): string => rows.map(rowDigest).sort().join();
  return left.length === right.length && digests(left) === digests(right);
}

/**
 * What an edit does to the rows that are now at its place. It is in conflict with any row that its
 * author did not see. Sending an edit twice does no harm.
 */
export function outcomeOf(edit: Edit, now: readonly Decision[]): 'done' | 'applies' | 'conflict' {
  if (haveSameRows(edit.rows, now)) return 'done';
  const known = new Set([...edit.replaces, ...edit.rows.map(rowDigest)]);
  return now.every((row) => known.has(rowDigest(row))) ? 'applies' : 'conflict';
}

/** Typed text as a sheet will give it back. */
export const asCellText = (text: string): string =>
  visibleLine(text.replace(/[\u200B\uFEFF]/g, '').replace(/\s+/g, ' '))
    .trim()
    .replace(/^'+(?=[-=+@＝＋－＠\d"])/, '')
    .normalize('NFC');
