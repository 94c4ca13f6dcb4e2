import { closest, distance } from 'fastest-levenshtein';

/** An order that is the same on every machine, unlike the locale's. */
export function byCodeUnits(left: string, right: string): number {
  return left < right ? -1 : left > right ? 1 : 0;
}

/** Lower-case words without accents or punctuation, one space apart: for names typed by people. */
export function foldText(text: string): string {
  const bare = text.normalize('NFKD').replace(/[\u0300-\u036f]/g, '');
  return (bare.toLowerCase().match(/[\p{L}\p{M}\p{N}]+/gu) ?? []).join(' ');
}

/** Control characters would vanish, or reorder the text around them. */
export function visible(text: string): string {
  return text.replace(/[^\P{Cc}\n\t]|[\u202A-\u202E\u2066-\u2069]/gu, '\uFFFD');
}

/** The same, for a cell of a sheet, which holds no tab or line break either. */
export function visibleLine(text: string): string {
  return visible(text).replace(/[\n\t\u2028\u2029]/g, '\uFFFD');
}

/**
 * Makes anyone's text safe to print: it can move no cursor, set no colour, and issue no command to
 * GitHub Actions, which obeys `::` after leading spaces and `##[` anywhere in a line.
 */
export function inert(text: string): string {
  return visible(text.replace(/\r\n?|[\u0085\u2028\u2029]/g, '\n'))
    .replace(/:(?=:)/g, ': ')
    .replaceAll('##[', '## [');
}

/** The same, for a name that must stay on its line. */
export function inertLine(text: string): string {
  return inert(text).replaceAll('\n', ' ');
}

/** The option that a word is a likely slip for, if any. */
export function likelyMeant(word: string, options: readonly string[]): string | undefined {
  if (options.length === 0) return undefined;
  const nearest = closest(word, options);
  return distance(word, nearest) <= Math.max(2, word.length / 3) ? nearest : undefined;
}

// What opens markup anywhere, what turns an address into a link, and what opens a block.
const ACTIVE = /[&<>[\]\\`*_~|$@#\n]|:(?=[^\s\d])|(?<=www)\.|^[-+=\s]|(?<=^\d+)[.)](?!\d)/gi;
const NAMED: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;' };

/** Anyone's text as Markdown that shows that text, on one line, even inside a table or a `<pre>`. */
export function escapeMarkdown(text: string): string {
  return inert(text).replace(ACTIVE, (sign) => NAMED[sign] ?? `&#${sign.charCodeAt(0)};`);
}

export function firstSentence(text: string): string {
  return text.split(/(?<=[.?!]) /)[0];
}
