import { UsageError } from '../../../core/common/errors';
import { groupBy } from '../../../core/common/group-by';
import { totalPoints } from '../../../core/common/points';
import type { OverrideEntry } from '../../../core/common/results';
import { foldText } from '../../../core/common/text';
import { EVERYONE, keyOf, LATE, ownersOf, placeOf } from '../../../core/overrides/rows';
import { matchExercise, nearestId } from '../submissions/match-exercise';
import type { OverrideRow } from './overrides';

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
  exercises: readonly { id: string; points: number }[],
  { knownIds = [], partial = false }: Scope = {},
): Map<string, OverrideRow[]> {
  const byTarget = new Map<string, OverrideRow[]>();
  const gradedIds = exercises.map(({ id }) => id);
  const total = totalPoints(exercises);
  const isLateAnExercise = [...gradedIds, ...knownIds].includes(LATE);
  for (const written of rows) {
    const exercise =
      written.exercise === undefined ? undefined : findExercise(written, gradedIds, knownIds);
    const row = { ...written, ...(exercise && { exercise }) };
    if (exercise === LATE && !isLateAnExercise) {
      if (!row.excused || row.adjust) throw new UsageError('gradebook.badWaiver', { ...row });
      row.isWaiver = true;
    } else {
      const maximum =
        exercise === undefined ? total : exercises.find(({ id }) => id === exercise)?.points;
      if (maximum === undefined || (exercise === undefined && partial)) continue;
      const points = Math.max(row.points ?? 0, Math.abs(row.adjust ?? 0));
      if (points > maximum)
        throw new UsageError('gradebook.tooManyPoints', { ...row, points, maximum });
    }
    const earlier = byTarget.get(row.studentId ?? EVERYONE) ?? [];
    const alike = earlier.filter((other) => other.exercise === exercise);
    requireAgreement(row, alike);
    // Two markers' files may both hold a row that was already in force.
    if (alike.some((other) => isCopy(other, row))) continue;
    byTarget.set(row.studentId ?? EVERYONE, [...earlier, row]);
  }
  const applied = students.map(
    (one) => [one.id, ownersOf(one).flatMap((owner) => byTarget.get(owner) ?? [])] as const,
  );
  return new Map(applied.filter(([, own]) => own.length > 0));
}

function requireAgreement(row: OverrideRow, earlier: OverrideRow[]): void {
  const rival = earlier.find((other) => clash(other, row));
  if (!rival) return;
  const key = rival.file === row.file ? 'repeatedOverride' : 'filesDisagree';
  throw new UsageError(`gradebook.${key}`, { ...row, firstFile: rival.file, firstRow: rival.row });
}

function clash(left: OverrideRow, right: OverrideRow): boolean {
  const differ = (one: unknown, other: unknown): boolean =>
    one !== undefined && other !== undefined && one !== other;
  // Adjustments add up, but two that two files give for one reason are two versions of one.
  const isOneAdjustment = !inSameTable(left, right) && left.reason === right.reason;
  return (
    differ(left.excused ?? left.points, right.excused ?? right.points) ||
    differ(left.chosenFile, right.chosenFile) ||
    (isOneAdjustment && differ(left.adjust, right.adjust))
  );
}

export const inSameTable = (left: OverrideRow, right: OverrideRow): boolean =>
  left.file === right.file && left.table === right.table;

/** Whether two files, or two that were joined, hold the same row. */
export function isCopy(left: OverrideRow, right: OverrideRow): boolean {
  const fields = [
    'studentId',
    'exercise',
    'points',
    'excused',
    'adjust',
    'chosenFile',
    'reason',
  ] as const;
  return !inSameTable(left, right) && fields.every((field) => left[field] === right[field]);
}

/** The rows with the exact ids of their exercises. */
export function withExactIds(rows: OverrideRow[], ids: readonly string[]): OverrideRow[] {
  return rows.map((row) => ({ ...row, exercise: row.exercise && findExercise(row, ids) }));
}

/** Every row, once, for results.json and the review page. */
export function overrideEntries(rows: OverrideRow[], ids: readonly string[]): OverrideEntry[] {
  const exact = withExactIds(rows, ids);
  const placeKey = (row: OverrideRow): string => `${row.outdated} ${keyOf(placeOf(row))}`;
  const alike = groupBy(exact, placeKey);
  const isFirst = (row: OverrideRow): boolean =>
    alike.get(placeKey(row))!.find((other) => other === row || isCopy(other, row)) === row;
  return exact.filter(isFirst).map(entryOf);
}

/** A row without its place in its file. */
export function entryOf(row: OverrideRow): OverrideEntry {
  const { student, studentId, exercise, points, excused, adjust, chosenFile, assignment } = row;
  const { reason, marker, reusable, work, outdated, replaces } = row;
  return {
    ...{ student, studentId, exercise, points, excused, adjust, chosenFile, assignment },
    ...{ reason, marker, reusable, work, outdated, replaces },
  };
}

/** The id of the exercise that a row names, or else `LATE`. */
export function findExercise(
  row: OverrideRow,
  gradedIds: readonly string[],
  knownIds: readonly string[] = [],
): string {
  const { exercise: written = '' } = row;
  if (gradedIds.includes(written) || row.outdated) return written;
  const match = matchExercise(written.replace(/\.ts$/i, ''), '', [...gradedIds, ...knownIds]);
  if (match?.likeness === 'exact' || match?.likeness === 'respelt') return match.id;
  if (/^(?:late|retard)$/.test(foldText(written))) return LATE;
  throw new UsageError('gradebook.unknownExercise', {
    ...row,
    nearest: nearestId(written, gradedIds),
  });
}
