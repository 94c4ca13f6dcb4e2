import { partsOf } from '../../../core/common/points';
import type { Results, StudentResult } from '../../../core/common/results';
import { visibleLine } from '../../../core/common/text';
import { formatCsv } from '../sheets/csv';

/**
 * A row for each person, so a group has one for each member. Scripts read this file, so its headers,
 * separator and numbers do not follow the language.
 */
export function gradesCsv({ exercises, questions = [], students, copies = [] }: Results): string {
  const ids = [...exercises, ...questions].map(({ id }) => id);
  const groupIds = new Set(students.flatMap(({ id, members }) => (members ? [id] : [])));
  const hasGroups = groupIds.size > 0;
  const groupNames = new Map(
    students.flatMap(({ id, name, members }) => (members ? [[id, name]] : [])),
  );
  const hasComments = students.some((student) => commentsOf(student) !== '');
  const flagged = new Set(copies.flatMap((copy) => copy.students));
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
    ...(hasComments ? ['comments'] : []),
  ];
  const rows = students.flatMap((student) => {
    const group = hasGroups ? [groupNames.get(student.groupId ?? student.id)] : [];
    const comments = hasComments ? [commentsOf(student)] : [];
    const marks = markCells(student, ids, flagged.has(student.id));
    const people = student.members ?? [{ ...student, id: personalId(student, groupIds) }];
    return people.map(({ id, name, email }) =>
      [id, name, email, ...marks, ...group, ...comments].map((cell) =>
        visibleLine(String(cell ?? '')),
      ),
    );
  });
  // Excel needs the mark to read accents, and plain tools prefer to do without.
  const byteOrderMark = rows.some((row) => /\P{ASCII}/u.test(row.join('')));
  return formatCsv([header, ...rows], { delimiter: ',', newline: '\n', byteOrderMark });
}

/** Someone whose id is also a group's has another in the results. Here, groups have no row. */
function personalId(
  { id, rosterId, submitted, groupId }: StudentResult,
  groupIds: Set<string>,
): string {
  return (!submitted || groupId) && rosterId !== undefined && groupIds.has(rosterId)
    ? rosterId
    : id;
}

function commentsOf(student: StudentResult): string {
  return [...partsOf(student), { ...student, id: 'total' }]
    .flatMap(({ id, comments = [] }) => comments.map((comment) => `${id}: ${comment}`))
    .join(' | ');
}

function markCells(student: StudentResult, ids: string[], mayBeCopy: boolean): unknown[] {
  const { score, maxScore, exercises, submitted, late, withheld } = student;
  const scores = ids.map((wanted) => {
    const exercise = partsOf(student).find(({ id }) => id === wanted);
    return withheld ? null : exercise?.excused ? 'EX' : exercise?.score;
  });
  const waiver = { id: 'late', override: late?.waiver };
  const overrides = [...partsOf(student), waiver, { ...student, id: 'total' }].flatMap(
    ({ id, override }) => (override ? [override.reason ? `${id}: ${override.reason}` : id] : []),
  );
  const flags = [student, ...exercises]
    .flatMap(({ notes }) => notes)
    .filter(({ review }) => review);
  const review = [
    ...new Set(flags.map((flag) => flag.id)),
    ...(mayBeCopy ? ['possible-copy'] : []),
  ].join(' ');
  return [
    student.excused ? 'EX' : score,
    maxScore,
    ...scores,
    submitted,
    late !== undefined,
    late?.penalty,
    overrides.join(' | '),
    review,
  ];
}
