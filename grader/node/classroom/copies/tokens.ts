// Comments, strings, numbers, `Math.x`, words, and any other sign. None can backtrack far.
const TOKEN =
  /\/\/.*|\/\*[^]*?(?:\*\/|$)|(['"`])(?:\\[^]|(?!\1)[^\\\n])*\1?|(?:\d[\d_]*\.?\d*|\.\d+)(?:e[-+]?\d+)?|Math\.\w+|[\p{L}_$][\p{L}\p{N}_$]*|\S/gu;

const KEYWORDS = new Set(
  `break case catch class const continue default do else false for function if in let new null of return
  switch this throw true try typeof undefined var while yield`.split(/\s+/),
);

// What a formatter adds or drops, and what a file says of its imports.
const IGNORED = new Set([';', 'export']);
const IMPORT = /^import\b[^'"]{0,500}['"].*$/gm;

/**
 * Code as a list of tokens, without its comments and layout. A name becomes the distance back to
 * its last use, or 0 where it is new, so that renaming changes nothing and mixing names up does.
 * This is the encoding of Baker's parameterized matching.
 */
export function tokensOf(code: string): string[] {
  const tokens: string[] = [];
  const lastUse = new Map<string, number>();
  for (const token of code.replace(IMPORT, '').match(TOKEN) ?? []) {
    if (/^\/[/*]/.test(token) || IGNORED.has(token)) continue;
    if (/^[)\]}]/.test(token) && tokens.at(-1) === ',') tokens.pop();
    if (!isName(token)) {
      tokens.push(normalised(token));
      continue;
    }
    const last = tokens.at(-1) === 'let' ? undefined : lastUse.get(token);
    lastUse.set(token, tokens.length);
    tokens.push(`name ${last === undefined ? 0 : tokens.length - last}`);
  }
  return tokens;
}

const isName = (token: string): boolean =>
  /^[\p{L}_$]/u.test(token) && !KEYWORDS.has(token) && !token.startsWith('Math.');

function normalised(token: string): string {
  if (/^['"`]/.test(token)) return 'text';
  if (/^\.?\d/.test(token)) return String(Number(token.replaceAll('_', '')));
  return token === 'const' || token === 'var' ? 'let' : token;
}
