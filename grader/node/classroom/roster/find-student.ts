import { UsageError } from '../../../core/common/errors';
import { oncePer } from '../../../core/common/once';
import type { StudentResult } from '../../../core/common/results';
import { visibleLine } from '../../../core/common/text';
import { participantId } from '../lms/moodle/worksheet';
import { looseId, nameKeys } from './identity';

export type Student = Pick<StudentResult, 'id' | 'name' | 'email' | 'rosterId' | 'members'>;

/** A row of a sheet that names a student. */
export interface NamingRow {
  file: string;
  row: number;
  student: string;
}

export interface Found<One> {
  student: One;
  /** Present if the row names one member, and `student` is their group. */
  member?: Student;
}

/** The ids and names by which a sheet may call these students, or their members. */
export const namesOf = (students: readonly Student[]): string[] =>
  students.flatMap(({ id, name, rosterId = id, members = [] }) => [
    id,
    name,
    rosterId,
    ...namesOf(members),
  ]);

/** Finds whom a row means, by id, e-mail address or name. Throws unless it is exactly one. */
export function studentFinder<One extends Student>(
  students: readonly One[],
): (row: NamingRow) => Found<One> {
  const keysOf = oncePer(String, nameKeys);
  return oncePer(
    (row: NamingRow) => row.student,
    (row: NamingRow): Found<One> => {
      const { student: written } = row;
      const keys = keysOf(written);
      const participant = participantId(written);
      const wanted = looseId(participant ?? written);
      const hasId = (id: string | undefined): boolean => id !== undefined && looseId(id) === wanted;
      // A Moodle group's id may be a person's too, who then has another id in the results.
      const isRenumbered = ({ id, rosterId }: Student): boolean =>
        id.startsWith(`${rosterId} (`) && hasId(rosterId);
      const rules: ((person: Student) => boolean)[] = [
        (person) => visibleLine(person.id) === written || isRenumbered(person),
        (person) => hasId(person.id) && !(participant && person.members),
        ({ email }) => email?.toLowerCase() === written.toLowerCase(),
        ({ name }) => !/^\d+$/.test(written) && keysOf(name).some((key) => keys.includes(key)),
        ({ rosterId }) => hasId(rosterId),
      ];
      for (const rule of rules) {
        const found = students.flatMap((student): Found<One>[] => {
          if (rule(student)) return [{ student }];
          return (student.members ?? []).filter(rule).map((member) => ({ student, member }));
        });
        if (found.length === 1) return found[0];
        if (found.length === 0) continue;
        const ids = found.map(({ student, member }) => {
          if (member) return member.email ?? member.name;
          return student.members ? student.name : student.id;
        });
        throw new UsageError('gradebook.ambiguousStudent', { ...row, ids });
      }
      throw new UsageError('gradebook.unknownStudent', { ...row });
    },
  );
}
