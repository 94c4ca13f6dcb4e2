import { UsageError } from '../../../core/common/errors';
import { listing, note } from '../../../core/common/notes';
import { totalPoints } from '../../../core/common/points';
import type { ExerciseHeading, Note, OverrideEntry } from '../../../core/common/results';
import type { Say } from '../../../core/common/wording';
import { matchExercise, nearestId } from '../submissions/match-exercise';
import { changesMark, EVERYONE, type OverrideRow } from './overrides';

export interface Scope {
  /** Rows for these exercises are left out if they are not graded; any other is an error. */
  knownIds?: readonly string[];
  /** Only part of the assignment is graded, so rows for its total are left out too. */
  partial?: boolean;
}

/** Someone with a result. One who is marked apart from their group has its id as `groupId`. */
interface Marked {
  id: string;
  groupId?: string;
}

/**
 * The rows that apply to this run, by student id, each naming its exercise by its exact id. A
 * student's own rows come first, then their group's, then those for everyone.
 */
export function checkOverrides(
  rows: OverrideRow[],
  students: readonly Marked[],
  exercises: readonly ExerciseHeading[],
  { knownIds = [], partial = false }: Scope = {},
): Map<string, OverrideRow[]> {
  const byTarget = new Map<string | undefined, OverrideRow[]>();
  const gradedIds = exercises.map(({ id }) => id);
  const total = totalPoints(exercises);
  for (const written of rows) {
    const exercise =
      written.exercise === undefined ? undefined : findExercise(written, gradedIds, knownIds);
    const maximum =
      exercise === undefined ? total : exercises.find((graded) => graded.id === exercise)?.points;
    if (maximum === undefined || (exercise === undefined && partial)) continue;
    const points = Math.max(written.points ?? 0, Math.abs(written.adjust ?? 0));
    if (points > maximum)
      throw new UsageError('gradebook.tooManyPoints', { ...written, points, maximum });
    const earlier = byTarget.get(written.studentId) ?? [];
    const rival = earlier.find((other) => other.exercise === exercise && clash(other, written));
    if (rival)
      throw new UsageError('gradebook.repeatedOverride', { ...written, firstRow: rival.row });
    byTarget.set(written.studentId, [...earlier, { ...written, ...(exercise && { exercise }) }]);
  }
  const applied = students.map(({ id, groupId }) => {
    const targets = [id, ...(groupId === undefined ? [] : [groupId]), undefined];
    return [id, targets.flatMap((target) => byTarget.get(target) ?? [])] as const;
  });
  return new Map(applied.filter(([, own]) => own.length > 0));
}

function clash(left: OverrideRow, right: OverrideRow): boolean {
  const differ = (one: unknown, other: unknown): boolean =>
    one !== undefined && other !== undefined && one !== other;
  return (
    differ(left.excused ?? left.points, right.excused ?? right.points) ||
    differ(left.chosenFile, right.chosenFile)
  );
}

/** Whether the instructor has decided this student's own case: a comment or a `*` does not. */
export const settles = (row: OverrideEntry): boolean =>
  row.student !== EVERYONE && changesMark(row);

/** Names the rows that `checkOverrides` left out. */
export function leftAsideNotes(
  rows: OverrideRow[],
  applied: Map<string, OverrideRow[]>,
  say: Say,
): Note[] {
  const used = new Set([...applied.values()].flat().map(({ row }) => row));
  const unused = rows.filter(({ row }) => !used.has(row)).map(({ row }) => String(row));
  return unused.length > 0 ? [note(say, 'gradebook.overridesLeftAside', listing(unused))] : [];
}

/** Every row, for results.json and the review page, which writes them out again. */
export function overrideEntries(rows: OverrideRow[], ids: readonly string[]): OverrideEntry[] {
  return rows.map((row) => {
    const { student, studentId, points, excused, adjust, chosenFile, reason } = row;
    const exercise = row.exercise && findExercise(row, ids);
    return { student, studentId, exercise, points, excused, adjust, chosenFile, reason };
  });
}

export function findExercise(
  row: OverrideRow,
  gradedIds: readonly string[],
  knownIds: readonly string[] = [],
): string {
  const { exercise: written = '' } = row;
  const match = matchExercise(written.replace(/\.ts$/i, ''), '', [...gradedIds, ...knownIds]);
  if (match?.likeness === 'exact' || match?.likeness === 'respelt') return match.id;
  throw new UsageError('gradebook.unknownExercise', {
    ...row,
    nearest: nearestId(written, gradedIds),
  });
}
