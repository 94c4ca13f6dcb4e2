import type { Results } from '../common/results';
import { linkTo, type StudentLink } from './page-names';

const KNOWN = 'mistake:';

export interface CommonMistake {
  exercise: string;
  name: string;
  known: boolean;
  /** The first student's. Others may have read other numbers. */
  message: string;
  varies: boolean;
  students: StudentLink[];
}

/** Failed answers, grouped by the known mistake that they match or else their leading diagnosis. */
export function commonMistakesOf({ students, exercises }: Results): CommonMistake[] {
  const titles = new Map(exercises.map(({ id, title }) => [id, title]));
  const groups = new Map<string, CommonMistake>();
  for (const student of students)
    for (const { id, status, score, diagnosis, slip } of student.exercises) {
      const cause = diagnosis.find((one) => one.id.startsWith(KNOWN)) ?? diagnosis.at(0);
      if (!cause || status === 'pass' || status === 'missing' || score === null) continue;
      // These are shown with their repairs.
      if (slip?.edits) continue;
      const key = JSON.stringify([id, cause.id]);
      const group = groups.get(key) ?? {
        exercise: titles.get(id) ?? id,
        name: cause.id.replace(KNOWN, ''),
        known: cause.id.startsWith(KNOWN),
        message: cause.message,
        varies: false,
        students: [],
      };
      group.varies ||= cause.message !== group.message;
      group.students.push(linkTo(student, id));
      groups.set(key, group);
    }
  return [...groups.values()].sort((left, right) => right.students.length - left.students.length);
}
