import { takeFreeId } from '../../../core/common/names';
import type { StudentResult } from '../../../core/common/results';
import { EVERYONE } from '../../../core/overrides/rows';
import { type Student, studentFinder } from '../roster/find-student';
import type { OverrideRow } from './overrides';

export type Person = Student & Pick<StudentResult, 'groupId' | 'feedbackFolder'>;

/**
 * Gives each row the id of the student that it names. A member of a group who is named alone gets
 * a result of their own for the group's work, so that the group's page says nothing of them.
 */
export function nameStudents<One extends Person>(
  written: OverrideRow[],
  people: One[],
  find = studentFinder(people),
): { students: One[]; rows: OverrideRow[] } {
  const taken = new Set(people.map(({ id }) => id));
  const apart = new Map<Student, One>();
  const rows = written.map((row) => {
    if (row.student === EVERYONE || row.outdated) return row;
    const { student, member } = find(row);
    if (!member) return { ...row, studentId: student.id };
    if (!apart.has(member)) {
      apart.set(member, {
        ...student,
        id: takeFreeId(member.id, taken),
        name: member.name,
        email: member.email,
        rosterId: member.id,
        groupId: student.id,
        members: undefined,
        feedbackFolder: undefined,
      });
    }
    return { ...row, studentId: apart.get(member)!.id };
  });
  const remaining = people.map((one) =>
    one.members ? { ...one, members: one.members.filter((member) => !apart.has(member)) } : one,
  );
  return { students: [...remaining, ...apart.values()], rows };
}
