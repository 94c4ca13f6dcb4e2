import { UsageError } from '../../common/errors';
import { totalPoints } from '../../common/points';
import type { ExerciseHeading, Note, StudentResult } from '../../common/results';
import type { Say } from '../../common/wording';
import { matchExercise, nearestId } from '../../input/submissions/match-exercise';
import { listing, note } from '../../input/submissions/notes';
import { looseId, nameKeys } from './identity';
import { participantId } from './moodle-worksheet';
import type { OverrideRow } from './overrides';

type Student = Pick<StudentResult, 'id' | 'name' | 'email' | 'rosterId' | 'members'>;

export interface Scope {
  /** Rows for these exercises are left out if they are not graded; any other is an error. */
  knownIds?: readonly string[];
  /** Only part of the assignment is graded, so rows for its total are left out too. */
  partial?: boolean;
}

/** The rows that apply to this run, by student id, each naming its exercise by its exact id. */
export function checkOverrides(
  rows: OverrideRow[],
  students: readonly Student[],
  exercises: readonly ExerciseHeading[],
  { knownIds = [], partial = false }: Scope = {},
): Map<string, OverrideRow[]> {
  const byStudent = new Map<string, OverrideRow[]>();
  const gradedIds = exercises.map(({ id }) => id);
  const total = totalPoints(exercises);
  for (const written of rows) {
    const { id } = findStudent(written, students);
    const exercise =
      written.exercise === undefined ? undefined : findExercise(written, gradedIds, knownIds);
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

function findStudent(row: OverrideRow, students: readonly Student[]): Student {
  const { student: written } = row;
  const keys = nameKeys(written);
  const participant = participantId(written);
  const hasId = (id: string | undefined): boolean =>
    id !== undefined && looseId(id) === looseId(participant ?? written);
  // A Moodle group's id may be a person's too, who then has another id in the results.
  const isRenumbered = ({ id, rosterId }: Student): boolean =>
    hasId(rosterId) && id.startsWith(`${rosterId} (`);
  const rules: ((person: Student) => boolean)[] = [
    (person) => person.id === written || isRenumbered(person),
    (person) => hasId(person.id) && !(participant && person.members),
    ({ email }) => email?.toLowerCase() === written.toLowerCase(),
    ({ name }) => !/^\d+$/.test(written) && nameKeys(name).some((key) => keys.includes(key)),
    ({ rosterId }) => hasId(rosterId),
  ];
  for (const rule of rules) {
    const found = students.filter(rule);
    const groups = students.filter((one) => !found.includes(one) && one.members?.some(rule));
    const rivals = [...found, ...groups];
    if (rivals.length > 1) {
      const ids = rivals.map(({ id, name, members }) => (members ? name : id));
      throw new UsageError('gradebook.ambiguousStudent', { ...row, ids });
    }
    if (found.length > 0) return found[0];
    if (groups.length > 0)
      throw new UsageError('gradebook.groupMemberOverride', { ...row, group: groups[0].name });
  }
  throw new UsageError('gradebook.unknownStudent', { ...row });
}

function findExercise(row: OverrideRow, gradedIds: string[], knownIds: readonly string[]): string {
  const { exercise: written = '' } = row;
  const match = matchExercise(written.replace(/\.ts$/i, ''), '', [...gradedIds, ...knownIds]);
  if (match?.likeness === 'exact' || match?.likeness === 'respelt') return match.id;
  throw new UsageError('gradebook.unknownExercise', {
    ...row,
    nearest: nearestId(written, gradedIds),
  });
}
