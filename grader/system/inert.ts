/** Control characters would vanish, or reorder the text around them. */
export function visible(text: string): string {
  return text.replace(/[^\P{Cc}\n\t]|[\u202A-\u202E\u2066-\u2069]/gu, '\uFFFD');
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
