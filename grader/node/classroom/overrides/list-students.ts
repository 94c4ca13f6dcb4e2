import { orNothing } from '../../../core/common/errors';
import { byCodeUnits } from '../../../core/common/text';
import { withoutReplaced } from '../../../core/overrides/rows';
import { pageNames } from '../../../core/report/page-names';
import { studentFinder } from '../roster/find-student';
import { withExactIds } from './check-overrides';
import { nameStudents, type Person } from './name-students';
import type { OverrideRow } from './overrides';

/** Everyone who gets a result under these overrides, by id, and the rows with exact ids. */
export function listStudents<One extends Person>(
  people: One[],
  overrides: OverrideRow[],
  knownIds: readonly string[],
  find = studentFinder(people),
): { students: (One & { report: string })[]; rows: OverrideRow[] } {
  // A row that was decided on some work is no typing error: its student or question was another run's.
  const isOfOtherClass = (row: OverrideRow): boolean =>
    row.work !== undefined && !orNothing(() => find(row) && withExactIds([row], knownIds));
  const sorted = overrides.map((row): OverrideRow =>
    isOfOtherClass(row) ? { ...row, studentId: row.student, outdated: true } : row,
  );
  const { students, rows } = nameStudents(sorted, people, find);
  const pages = pageNames(students.map(({ id }) => id));
  return {
    students: students
      .map((one) => ({ ...one, report: pages.get(one.id)! }))
      .sort((left, right) => byCodeUnits(left.id, right.id)),
    rows: withExactIds(rows, knownIds),
  };
}

/** The rows that choose a file. */
export const choosingRows = (rows: OverrideRow[]): OverrideRow[] =>
  withoutReplaced(rows).filter(({ chosenFile }) => chosenFile);

/** Equal for overrides that choose the same files. */
export function choicesIn(rows: OverrideRow[]): string {
  const choices = choosingRows(rows).map((row) =>
    JSON.stringify([row.studentId, row.exercise, row.chosenFile]),
  );
  return [...new Set(choices)].sort().join();
}
