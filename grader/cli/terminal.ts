import { relative } from 'node:path';

/**
 * Makes anyone's text safe to print: it can move no cursor, set no colour, and issue no command to
 * GitHub Actions, which obeys `::` after leading spaces and `##[` anywhere in a line.
 */
export function inert(text: string): string {
  return text
    .replace(/\r\n?|[\u0085\u2028\u2029]/g, '\n')
    .replace(/[^\P{Cc}\n\t]|[\u202A-\u202E\u2066-\u2069]/gu, '\uFFFD')
    .replace(/:(?=:)/g, ': ')
    .replaceAll('##[', '## [');
}

/** The same, for a name that must stay on its line. */
export function inertLine(text: string): string {
  return inert(text).replaceAll('\n', ' ');
}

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
  const near = relative('.', path);
  return inertLine(near === '' || near.startsWith('..') ? path : near);
}
