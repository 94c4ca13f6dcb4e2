import { foldText } from '../../common/text';

/** What a submission and a result both tell of a student. */
export interface Person {
  id: string;
  name: string;
  email?: string;
  feedbackFolder?: string;
}

/** An id as a spreadsheet may have changed it: in another case, or from `007` to `7` or `7.0`. */
export function looseId(id: string): string {
  return /^\d+(?:[.,]0+)?$/.test(id)
    ? id.replace(/[.,].*/, '').replace(/^0+(?=\d)/, '')
    : id.toLowerCase();
}

/** Equal for `Doe, Jane`, `jane-doe`, `Jané DOE` and Canvas's `doejane`. Empty for no name. */
export function nameKeys(name: string): string[] {
  const words = foldText(name).split(' ').filter(Boolean);
  // No one has a dozen names, and rotating a long text would be slow.
  const rotations = words
    .slice(0, 12)
    .map((_, start) => [...words.slice(start), ...words.slice(0, start)].join(''));
  return words.length === 0 ? [] : [words.toSorted().join(' '), ...rotations];
}

/** Whether two names have a part in common, even if one of them is run together. */
export function namesOverlap(left: string, right: string): boolean {
  const [ours, theirs] = [foldText(left), foldText(right)];
  const isIn = (name: string) => (word: string) =>
    word.length > 1 && name.replaceAll(' ', '').includes(word);
  return (
    ours === theirs || ours.split(' ').some(isIn(theirs)) || theirs.split(' ').some(isIn(ours))
  );
}
