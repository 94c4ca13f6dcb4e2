import { matchExercise, nearestId } from '../intake/match-exercise';
import type { ExerciseHeading } from '../results/results';
import { foldText } from '../system/compare-text';
import { UsageError } from '../system/usage-error';
import { cellAt, findColumn } from './columns';
import { type Person, looseId, nameKeys } from './identity';
import { participantId } from './moodle-worksheet';
import { parsePoints, roundPoints } from './points';
import { type Sheet, readSheet, requireAligned } from './sheet';

export interface OverrideRow {
  file: string;
  row: number;
  student: string;
  /** Absent for the total. */
  exercise?: string;
  points: number;
  reason: string;
}

export function readOverrides(path: string): OverrideRow[] {
  return overridesOf(readSheet(path));
}

export function overridesOf(sheet: Sheet): OverrideRow[] {
  const { path: file, header, style } = sheet;
  const student = findColumn(header, 'student', 'id', 'otherId', 'email', 'name');
  const exercise = findColumn(header, 'exercise');
  const points = findColumn(header, 'points', 'grade');
  const reason = findColumn(header, 'reason');
  if ([student, exercise, points].includes(undefined))
    throw new UsageError('gradebook.overridesHeader', { file });

  return sheet.rows
    .filter(({ cells }) => !cells[0].startsWith('# '))
    .map(({ number: row, cells: written }) => {
      // A last column of prose may hold the separator, but `1,5` must not become 1 because of "5".
      const endsInProse = reason === header.length - 1;
      const cells = endsInProse
        ? [
            ...written.slice(0, reason),
            written
              .slice(reason)
              .join(style.delimiter)
              .replace(/[,;|]+$/, ''),
          ]
        : written;
      requireAligned(sheet, { number: row, cells });
      const [who, what, value] = [student, exercise, points].map((column) => cellAt(cells, column));
      const next = written[(points ?? 0) + 1] ?? '';
      if (style.delimiter === ',' && /^\d+$/.test(value) && /^\d+$/.test(next)) {
        throw new UsageError('gradebook.splitDecimal', { file, row, whole: value, fraction: next });
      }
      if (who === '' || what === '') throw new UsageError('gradebook.emptyCell', { file, row });
      const mark = parsePoints(value);
      if (mark === undefined) throw new UsageError('gradebook.badPoints', { file, row, value });
      const target = foldText(what) === 'total' ? {} : { exercise: what };
      return { file, row, student: who, ...target, points: mark, reason: cellAt(cells, reason) };
    });
}

export interface Course {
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
  { knownIds = [], partial = false }: Course = {},
): Map<string, OverrideRow[]> {
  const byStudent = new Map<string, OverrideRow[]>();
  const ids = [...exercises.map(({ id }) => id), ...knownIds];
  const total = roundPoints(exercises.reduce((sum, { points }) => sum + points, 0));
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
