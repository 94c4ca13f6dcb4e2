import { groupBy } from '../../../core/common/group-by';
import { foldText } from '../../../core/common/text';
import type { Token } from '../../../core/compiler/tokens';

// As in MOSS and Dolos, a fingerprint is the hash of a k-gram: k tokens in a row. They winnow these,
// but an answer is short enough to keep them all.

// A short statement, so that a small edit breaks few k-grams. Of 4, 6 and 8, it missed the fewest copies.
const TOKENS_IN_A_K_GRAM = 6;
// Three words in a row are often the statement's own.
const WORDS_IN_A_K_GRAM = 4;
// Several times a usual answer. It bounds the time that a large class takes.
const MOST_FINGERPRINTS = 600;

// Shorter lines, such as `let n = 0`, are anybody's.
const LEAST_TOKENS_IN_A_LINE = 4;

/** A k-gram of code whatever its names, a whole line with its names, or a k-gram of a comment's words. */
const KINDS = ['code', 'line', 'comment'] as const;

type FingerprintKind = (typeof KINDS)[number];

export const kindOf = (hash: number): FingerprintKind => KINDS[hash & 3];

export interface Fingerprint {
  /** Its last two bits hold its kind. */
  hash: number;
  /** The line at its middle, or 0 if it is in a file that the review does not show. */
  line: number;
}

export function fingerprintsOf(tokens: Token[]): Fingerprint[] {
  const code = tokens.filter(({ kind }) => kind !== 'comment');
  const words = tokens
    .filter(({ kind }) => kind === 'comment')
    .flatMap(({ text, line }) =>
      text.split('\n').flatMap((part, at) =>
        foldText(part)
          .split(' ')
          .filter(Boolean)
          .map((word) => ({ text: word, line: line && line + at })),
      ),
    );
  const lines = [...groupBy(code, ({ line }) => line)]
    .filter(([line, own]) => line > 0 && own.length >= LEAST_TOKENS_IN_A_LINE)
    .slice(0, MOST_FINGERPRINTS);
  return [
    ...kGrams(code, TOKENS_IN_A_K_GRAM, (gram) => hashOf('code', withNumberedNames(gram))),
    ...lines.map(([line, own]) => ({ hash: hashOf('line', textsOf(own)), line })),
    ...kGrams(words, WORDS_IN_A_K_GRAM, (gram) => hashOf('comment', textsOf(gram))),
  ].sort((left, right) => left.line - right.line);
}

const textsOf = (tokens: { text: string }[]): string[] => tokens.map(({ text }) => text);

function kGrams<One extends { line: number }>(
  items: One[],
  k: number,
  hash: (gram: One[]) => number,
): Fingerprint[] {
  const count = Math.min(items.length - k + 1, MOST_FINGERPRINTS);
  return Array.from({ length: Math.max(0, count) }, (_, at) => {
    const gram = items.slice(at, at + k);
    return { hash: hash(gram), line: gram[k >> 1].line };
  });
}

/** A name becomes the place of its first use, so that renaming changes nothing and mixing names up does. */
function withNumberedNames(gram: Token[]): string[] {
  const texts = textsOf(gram);
  return gram.map(({ kind, text }) => (kind === 'name' ? `#${texts.indexOf(text)}` : text));
}

/** FNV-1a, cut to 30 bits so that it stays a small integer. */
function hashOf(kind: FingerprintKind, texts: string[]): number {
  const text = texts.join(' ');
  let hash = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  return ((hash >>> 4) << 2) | KINDS.indexOf(kind);
}

/** As results.json holds them: each line's number, then its hashes in base 36. */
export function packed(fingerprints: Fingerprint[]): string {
  return fingerprints
    .map(
      ({ hash, line }, at) =>
        (line === fingerprints[at - 1]?.line ? '' : `${line}: `) + hash.toString(36),
    )
    .join(' ');
}

export function unpacked(text: string = ''): Fingerprint[] {
  const fingerprints: Fingerprint[] = [];
  let line = 0;
  for (const word of text.split(' ').filter(Boolean)) {
    if (word.endsWith(':')) line = parseInt(word);
    else fingerprints.push({ hash: parseInt(word, 36), line });
  }
  return fingerprints;
}
