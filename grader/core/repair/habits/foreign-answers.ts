import { restFrom, startsLine, type Token } from './tokens/tokens';

/** The language that a whole answer is written in, with the line where it shows, if it is not TypeScript. */
export function foreignLanguageOf(
  tokens: Token[],
  exports: string[],
): { language: string; line: number } | undefined {
  const has = (words: RegExp): boolean => tokens.some(({ text }) => words.test(text));
  // One foreign line among TypeScript's declarations is a habit, which can be mended.
  if (
    has(/^let$/) ||
    tokens.some(({ text, next }) => /^(const|var)$/.test(text) && next?.next?.text === '=')
  )
    return undefined;
  const isBare = !has(/^export$/);
  for (const token of tokens.filter((one) => startsLine(one) && !one.parent)) {
    const words = restFrom(token)
      .slice(0, 6)
      .map(({ text }) => text);
    if (!isBare && !words.some((word) => exports.includes(word))) continue;
    const language = DEFINITIONS.find(([, start]) => start.test(words.join(' ')))?.[0];
    if (language) return { language, line: token.line };
  }
  return undefined;
}

/** How each language starts a function, with a space between tokens. */
const DEFINITIONS: [language: string, start: RegExp][] = [
  ['Python', /^def \S+ \(/],
  ['R', /^\S+ (< -|=) function \(/],
  ['MATLAB', /^function (\S+|\[ \]) = /],
  ['C', /^(static )?(double|float|int|long|void) (\* )?\S+ \(/],
];
