import type { LineEdit } from './results';
import { visible } from './text';

/** The id of the diagnosis whose message is the diff of a repair. Only `hints: fix` makes one. */
export const REPAIR_ID = 'repair';

/** The lines that edits take out, each after `- `, and those that they put in, after `+ `. */
export function diffOf(edits: readonly LineEdit[]): string[] {
  return edits.flatMap(({ before, after }) => {
    const linesOf = (text: string): string[] =>
      text
        .split('\n')
        .map((line) => line.trim())
        .filter(Boolean);
    const removed = linesOf(before);
    const added = linesOf(after);
    return [
      ...removed.filter((line) => !added.includes(line)).map((line) => `- ${line}`),
      ...added.map((line) => `${removed.includes(line) ? ' ' : '+'} ${line}`),
    ];
  });
}

export interface DiffLine {
  change: 'removed' | 'added' | 'kept';
  text: string;
}

/** A diff as a page shows it. */
export function diffLinesOf(diff: string): DiffLine[] {
  return diff.split('\n').map((line) => ({
    change: line[0] === '-' ? 'removed' : line[0] === '+' ? 'added' : 'kept',
    text: visible(line),
  }));
}

/** The id of the diagnosis of a fault of language starts with this. */
export const LANGUAGE_PREFIX = 'language:';
