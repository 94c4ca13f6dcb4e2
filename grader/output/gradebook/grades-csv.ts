import type { Results, StudentResult } from '../../common/results';
import { formatCsv } from './csv';

/**
 * A row for each person, so a group has one for each member. Scripts read this file, so its headers,
 * separator and numbers do not follow the language.
 */
export function gradesCsv({ exercises, students }: Results): string {
  const ids = exercises.map(({ id }) => id);
  const groupIds = new Set(students.flatMap(({ id, members }) => (members ? [id] : [])));
  const hasGroups = groupIds.size > 0;
  const header = [
    'id',
    'name',
    'email',
    'score',
    'maxScore',
    ...ids,
    'submitted',
    'late',
    'latePenalty',
    'override',
    'review',
    ...(hasGroups ? ['group'] : []),
  ];
  const rows = students.flatMap((student) => {
    const group = hasGroups ? [student.members && student.name] : [];
    const people = student.members ?? [{ ...student, id: personalId(student, groupIds) }];
    return people.map(({ id, name, email }) =>
      [id, name, email, ...markCells(student, ids), ...group].map((cell) => String(cell ?? '')),
    );
  });
  // Excel needs the mark to read accents, and plain tools prefer to do without.
  const byteOrderMark = rows.some((row) => /\P{ASCII}/u.test(row.join('')));
  return formatCsv([header, ...rows], { delimiter: ',', newline: '\n', byteOrderMark });
}

/** Someone whose id is also a group's has another in the results. Here, groups have no row. */
function personalId({ id, rosterId, submitted }: StudentResult, groupIds: Set<string>): string {
  return !submitted && rosterId !== undefined && groupIds.has(rosterId) ? rosterId : id;
}

function markCells(student: StudentResult, ids: string[]): unknown[] {
  const { score, maxScore, exercises, submitted, late, withheld } = student;
  const scores = ids.map((wanted) =>
    withheld ? null : exercises.find(({ id }) => id === wanted)?.score,
  );
  const overrides = [...exercises, { ...student, id: 'total' }].flatMap(({ id, override }) =>
    override ? [override.reason ? `${id}: ${override.reason}` : id] : [],
  );
  const flags = [student, ...exercises]
    .flatMap(({ notes }) => notes)
    .filter(({ review }) => review);
  const review = [...new Set(flags.map((flag) => flag.id))].join(' ');
  return [
    score,
    maxScore,
    ...scores,
    submitted,
    late !== undefined,
    late?.penalty,
    overrides.join(' | '),
    review,
  ];
}
