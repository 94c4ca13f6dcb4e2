import { digestOf } from '../common/digest';
import { groupBy } from '../common/group-by';
import type { OverrideEntry } from '../common/results';

/** In the `student` column, it stands for every student. */
export const EVERYONE = '*';

/** In the `exercise` column, with `EX` as its points, it waives the late penalty. */
export const LATE = 'late';

/** In the `exercise` column, it stands for the whole mark. */
export const TOTAL = 'total';

/** What a row decides, apart from whom and what it is about. */
export type Decision = Pick<
  OverrideEntry,
  'points' | 'excused' | 'adjust' | 'chosenFile' | 'reason' | 'marker' | 'reusable'
>;

/** Whom and what a decision is about: a student's id, and an exercise, a question, `total` or `late`. */
export interface Place {
  student: string;
  item: string;
}

export const placeOf = ({ studentId, exercise }: OverrideEntry): Place => ({
  student: studentId ?? EVERYONE,
  item: exercise ?? TOTAL,
});

export const keyOf = ({ student, item }: Place): string => `${item} ${student}`;

export function decisionOf(row: Decision): Decision {
  const { points, excused, adjust, chosenFile, reason, marker, reusable } = row;
  return { points, excused, adjust, chosenFile, reason, marker, reusable };
}

export const setsMark = ({ points, excused }: Decision): boolean =>
  points !== undefined || excused === true;

/** Whether a row decides something about the mark, and is more than a comment or a choice of file. */
export const changesMark = (row: Decision): boolean => setsMark(row) || row.adjust !== undefined;

/** A row that says nothing is there to record its marker, or to replace another. */
export const saysNothing = (row: Decision): boolean =>
  !changesMark(row) && !row.chosenFile && row.reason === '';

// The page asks for those of a whole class at each key.
const digests = new WeakMap<Decision, string>();

/** Equal for rows that decide the same, whoever wrote them. The letter keeps it text in a spreadsheet. */
export function rowDigest(row: Decision): string {
  const { points, excused, adjust, chosenFile, reason, reusable } = row;
  if (!digests.has(row)) {
    digests.set(
      row,
      `r${digestOf(points, excused, adjust, chosenFile, reason, reusable).slice(0, 8)}`,
    );
  }
  return digests.get(row)!;
}

/**
 * Leaves out the rows whose place another has taken. A row names all that the rows it replaces had
 * replaced, so of two that name each other, the one with the longer list is the later.
 */
export function withoutReplaced<Row extends OverrideEntry>(rows: Row[]): Row[] {
  const replacing = groupBy(
    rows.filter(({ replaces, outdated }) => replaces && !outdated),
    (row) => keyOf(placeOf(row)),
  );
  const isReplaced = (row: Row): boolean =>
    (replacing.get(keyOf(placeOf(row))) ?? []).some(
      ({ replaces = [] }) =>
        replaces.length > (row.replaces?.length ?? 0) && replaces.includes(rowDigest(row)),
    );
  return rows.filter((row) => !isReplaced(row));
}

/** What a row must name to take the place of these. */
export const digestsToReplace = (rows: OverrideEntry[]): string[] =>
  rows.flatMap((row) => [rowDigest(row), ...(row.replaces ?? [])]);

/** Whether a row is there only to remove others. */
export const isRemoval = (row: Decision): boolean => saysNothing(row) && !row.marker;

/** The rows that hold, by the key of their place. */
export function byPlace<Row extends OverrideEntry>(rows: Row[]): Map<string, Row[]> {
  return groupBy(
    rows.filter((row) => !row.outdated && !isRemoval(row)),
    (row) => keyOf(placeOf(row)),
  );
}

/** Whose rows apply to a student, in order: their own, their group's, then those for everyone. */
export const ownersOf = ({ id, groupId }: { id: string; groupId?: string }): string[] => [
  ...new Set([id, groupId ?? id, EVERYONE]),
];
