import { join, relative } from 'node:path';
import { createColors } from 'picocolors';
import type { Note } from '../../core/common/results';
import { inert, inertLine } from '../../core/common/text';
import { isWithin } from '../host/files';

export { inert, inertLine };

/** `text` must be ours, or inert. */
export function print(text: string = ''): void {
  process.stdout.write(`${text}\n`);
}

export function printError(text: string): void {
  process.stderr.write(`${inert(text)}\n`);
}

/** Indents text, and wraps it to the terminal's width. Elsewhere lines stay whole, for grep. */
export function paragraph(text: string, indent: number): string {
  const width = process.stdout.isTTY
    ? Math.max(40, Math.min(process.stdout.columns, 100) - indent)
    : 0;
  const line = new RegExp(`(?=.{${width + 1}})(.{1,${width || 1}}) +`, 'y');
  const wrap = (rest: string): string[] => {
    line.lastIndex = 0;
    const match = line.exec(rest);
    return match ? [match[1], ...wrap(rest.slice(match[0].length))] : [rest];
  };
  const lines = inert(text).split('\n');
  return (width > 0 ? lines.flatMap(wrap) : lines)
    .map((one) => ' '.repeat(indent) + one)
    .join('\n');
}

/** Relative if it is below the current folder. */
export function shortPath(path: string): string {
  return inertLine((isWithin('.', path) && relative('.', path)) || path);
}

const { FORCE_COLOR, NO_COLOR, TERM } = process.env;
const isTerminal = Boolean(process.stdout.isTTY) && TERM !== 'dumb';

/** On a terminal, or on request. picocolors alone would also colour pipes on Windows and in CI. */
export const colours = createColors(!NO_COLOR && (FORCE_COLOR ? FORCE_COLOR !== '0' : isTerminal));

/** `file:line:` first, as editors and terminals make a link of that. */
export function placedIn(base: string, { file, line, message }: Note): string {
  if (file === undefined) return message;
  return `${shortPath(join(base, file))}${line ? `:${line}` : ''}: ${message}`;
}
