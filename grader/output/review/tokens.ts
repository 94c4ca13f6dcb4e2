// Comments, strings, numbers, `Math.x`, words, and any other sign. None can backtrack far.
const TOKEN =
  /\/\/.*|\/\*[^]*?(?:\*\/|$)|(['"`])(?:\\[^]|(?!\1)[^\\\n])*\1?|(?:\d[\d_]*\.?\d*|\.\d+)(?:e[-+]?\d+)?|Math\.\w+|[\p{L}_$][\p{L}\p{N}_$]*|\S/gu;

const KEYWORDS = new Set(
  `break case catch class continue default do else false for function if in new null of return
  switch this throw true try typeof undefined while yield`.split(/\s+/),
);

// What a formatter adds or drops, and what a file says of its imports.
const IGNORED = new Set([';', 'export']);
const IMPORT = /^import\b[^'"]{0,500}['"].*$/gm;

/** Code as a list of tokens, without its comments and layout, and with every name as `name`. */
export function tokensOf(code: string): string[] {
  const tokens: string[] = [];
  for (const token of code.replace(IMPORT, '').match(TOKEN) ?? []) {
    if (/^\/[/*]/.test(token) || IGNORED.has(token)) continue;
    if (/^[)\]}]/.test(token) && tokens.at(-1) === ',') tokens.pop();
    tokens.push(normalised(token));
  }
  return tokens;
}

function normalised(token: string): string {
  if (/^['"`]/.test(token)) return 'text';
  if (/^\.?\d/.test(token)) return String(Number(token.replaceAll('_', '')));
  if (token === 'const' || token === 'let' || token === 'var') return 'let';
  const isName = /^[\p{L}_$]/u.test(token) && !KEYWORDS.has(token) && !token.startsWith('Math.');
  return isName ? 'name' : token;
}
