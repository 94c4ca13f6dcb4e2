import { closest, distance } from 'fastest-levenshtein';

/** The option that a word is a likely slip for, if any. */
export function likelyMeant(word: string, options: readonly string[]): string | undefined {
  if (options.length === 0) return undefined;
  const nearest = closest(word, options);
  return distance(word, nearest) <= Math.max(2, word.length / 3) ? nearest : undefined;
}
