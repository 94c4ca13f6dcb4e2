import { UsageError } from '../../common/errors';
import { totalPoints } from '../../common/points';
import type { ExerciseHeading, Note } from '../../common/results';
import type { Say } from '../../common/wording';
import { matchExercise, nearestId } from '../../input/submissions/match-exercise';
import { listing, note } from '../../input/submissions/notes';
import { looseId, nameKeys, type Person } from './identity';
import { participantId } from './moodle-worksheet';
import type { OverrideRow } from './overrides';

export interface Scope {
  /** Rows for these exercises are left out if they are not graded; any other is an error. */
  knownIds?: readonly string[];
  /** Only part of the assignment is graded, so rows for its total are left out too. */
  partial?: boolean;
}

/** The rows that apply to this run, by student id, each naming its exercise by its exact id. */
export function checkOverrides(
  rows: OverrideRow[],
  students: readonly Person[],
  exercises: readonly ExerciseHeading[],
  { knownIds = [], partial = false }: Scope = {},
): Map<string, OverrideRow[]> {
  const byStudent = new Map<string, OverrideRow[]>();
  const ids = [...exercises.map(({ id }) => id), ...knownIds];
  const total = totalPoints(exercises);
  for (const written of rows) {
    const { id } = findStudent(written, students);
    const exercise =
      written.exercise === undefined ? undefined : findExercise(written, written.exercise, ids);
    const maximum =
      exercise === undefined ? total : exercises.find((graded) => graded.id === exercise)?.points;
    if (maximum === undefined || (exercise === undefined && partial)) continue;
    if (written.points > maximum)
      throw new UsageError('gradebook.tooManyPoints', { ...written, maximum });
    const earlier = byStudent.get(id) ?? [];
    const rival = earlier.find(
      (other) => other.exercise === exercise && other.points !== written.points,
    );
    if (rival)
      throw new UsageError('gradebook.repeatedOverride', { ...written, firstRow: rival.row });
    byStudent.set(id, [...earlier, { ...written, ...(exercise && { exercise }) }]);
  }
  return byStudent;
}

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

function findStudent(row: OverrideRow, students: readonly Person[]): Person {
  const { student: written } = row;
  const keys = nameKeys(written);
  const rules: ((student: Person) => boolean)[] = [
    ({ id }) => id === written,
    ({ id }) => looseId(id) === looseId(participantId(written) ?? written),
    ({ email }) => email?.toLowerCase() === written.toLowerCase(),
    ({ name }) => !/^\d+$/.test(written) && nameKeys(name).some((key) => keys.includes(key)),
  ];
  for (const rule of rules) {
    const found = students.filter(rule);
    if (found.length === 1) return found[0];
    if (found.length > 1)
      throw new UsageError('gradebook.ambiguousStudent', {
        ...row,
        ids: found.map(({ id }) => id),
      });
  }
  throw new UsageError('gradebook.unknownStudent', { ...row });
}

function findExercise(row: OverrideRow, written: string, ids: readonly string[]): string {
  const match = matchExercise(written.replace(/\.ts$/i, ''), '', ids);
  if (match?.likeness === 'exact' || match?.likeness === 'respelt') return match.id;
  throw new UsageError('gradebook.unknownExercise', { ...row, nearest: nearestId(written, ids) });
}
