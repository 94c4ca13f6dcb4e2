import { foldText } from '../../../core/common/text';
import type { Submission } from '../submissions/submission';

/** What tells one student from another. */
export type Person = Pick<Submission, 'id' | 'name' | 'email' | 'login' | 'origin'>;

/** An id as a spreadsheet may have changed it: in another case, or from `007` to `7` or `7.0`. */
export function looseId(id: string): string {
  return /^\d+(?:[.,]0+)?$/.test(id)
    ? id.replace(/[.,].*/, '').replace(/^0+(?=\d)/, '')
    : id.toLowerCase();
}

export const wordsOf = (name: string): string[] => foldText(name).split(' ').filter(Boolean);

/** A name's letters and digits, as Canvas writes it into a file's name. */
export const runTogether = (name: string): string => wordsOf(name).join('');

/** Equal for `Doe, Jane`, `jane-doe`, `Jané DOE` and Canvas's `doejane`. Empty for no name. */
export function nameKeys(name: string): string[] {
  const words = wordsOf(name);
  // No one has a dozen names, and rotating a long text would be slow.
  const rotations = words
    .slice(0, 12)
    .map((_, start) => [...words.slice(start), ...words.slice(0, start)].join(''));
  return words.length === 0 ? [] : [words.toSorted().join(' '), ...rotations];
}

/** Whether a download writes this very name. Some versions of Canvas drop accented letters. */
export function isSameName(listed: string, downloaded: string): boolean {
  const keys = [listed, listed.replace(/\P{ASCII}/gu, '')].flatMap(nameKeys);
  return nameKeys(downloaded).some((key) => keys.includes(key));
}

/** Whether one name is the other, or the other with more words, such as a middle name. */
export function namesAgree(listed: string, downloaded: string): boolean {
  const isWithin = (words: string[], others: string[]): boolean =>
    words.length > 1 && words.every((word) => others.includes(word));
  return (
    isSameName(listed, downloaded) ||
    isWithin(wordsOf(listed), wordsOf(downloaded)) ||
    isWithin(wordsOf(downloaded), wordsOf(listed))
  );
}

/** Whether two names have a part in common, even if one of them is run together. */
export function namesOverlap(left: string, right: string): boolean {
  const hasPartIn = (name: string, other: string): boolean => {
    const letters = runTogether(other);
    return wordsOf(name).some((word) => word.length > 1 && letters.includes(word));
  };
  return foldText(left) === foldText(right) || hasPartIn(left, right) || hasPartIn(right, left);
}

/** What Canvas and Moodle put in place of a name when grading is anonymous. */
export const isAnonymous = (name: string): boolean => /^(?:anon|participant)\b/i.test(name);
