import { closest, distance } from 'fastest-levenshtein';
import { foldText } from '../../../core/common/text';
import type { Course } from '../../course/course';

/** From the surest reading of a file's name to the least sure. */
export const likenesses = ['exact', 'respelt', 'copy', 'numbered', 'folder'] as const;

export interface NameMatch {
  id: string;
  likeness: (typeof likenesses)[number];
}

const copyMark =
  /^(?:copy of|copie de) |(?:[ _-]*\(\d+\)|[ _.-]+(?:v?\d{1,3}|\(?cop(?:y|ie)\)?|finale?))$/i;
const numbering = /^(?:ex(?:o|erci[cs]e)?|tp|td|q)?[ _-]?\d{1,2}[a-z]?[ _.-]+/i;

/** The name, then the name less each mark of a copy in turn: `a - Copy (2)`, `a - Copy`, `a`. */
export function withoutCopyMarks(base: string): string[] {
  const names = [base];
  // Four marks are more than anyone piles up, and bound the work on a name made of them.
  while (names.length <= 4) {
    const shorter = names[0].replace(copyMark, '');
    if (shorter === '' || shorter === names[0]) break;
    names.unshift(shorter);
  }
  return names.reverse();
}

/** `laplace (2)` gives 2, and a name with no mark 0. */
export function copyNumber(base: string): number {
  const marks = base.replace(withoutCopyMarks(base).at(-1) ?? base, '');
  return Number(/(\d+)\D*$/.exec(marks)?.[1] ?? 0);
}

/** Separators count only between digits, or a copy of `part-1` would read as `part-11`. */
export const spelling = (name: string): string => foldText(name).replace(/(?<!\d) | (?!\d)/g, '');

/** The whole name must be an id: containing one is not enough, as ids contain each other. */
export function matchExercise(
  base: string,
  folderName: string,
  ids: readonly string[],
): NameMatch | undefined {
  const find = (name: string): string | undefined =>
    ids.includes(name) ? name : spellingsOf(ids).get(spelling(name));
  const names = withoutCopyMarks(base);
  const entryPoint = /^(?:index|main|solution|starter|answer)$/i.test(base);
  const readings: [NameMatch['likeness'], string[]][] = [
    [ids.includes(base) ? 'exact' : 'respelt', [base]],
    ['copy', names.slice(1)],
    ['numbered', names.map((name) => name.replace(numbering, ''))],
    ['folder', entryPoint ? [folderName] : []],
  ];
  for (const [likeness, candidates] of readings) {
    const id = candidates.map(find).find((found) => found !== undefined);
    if (id !== undefined) return { id, likeness };
  }
  return undefined;
}

const spellings = new WeakMap<readonly string[], Map<string, string>>();

function spellingsOf(ids: readonly string[]): Map<string, string> {
  const known = spellings.get(ids) ?? new Map(ids.toSorted().map((id) => [spelling(id), id]));
  spellings.set(ids, known);
  return known;
}

/** The exercises that a hint may suggest: the assignment's, or else those that were picked. */
export function assignedIdsOf({ assignment, chosenIds }: Course): string[] | undefined {
  return assignment.exercises?.map((one) => (typeof one === 'string' ? one : one.id)) ?? chosenIds;
}

/** The longest id that the name contains, or else the one that is fewest edits away. */
export function nearestId(base: string, ids: readonly string[]): string | undefined {
  if (ids.length === 0) return undefined;
  const name = spelling(withoutCopyMarks(base).at(-1) ?? base);
  const known = spellingsOf(ids);
  const nearest = closest(name, [...known.keys()]);
  const words = ` ${foldText(base)} `;
  const [contained] = ids
    .filter((id) => words.includes(` ${foldText(id)} `))
    .sort((left, right) => right.length - left.length);
  // A slip of a letter or two, as in `normal-laplase`, says more than a contained `normal`.
  return contained === undefined || distance(name, nearest) <= 2 ? known.get(nearest) : contained;
}
