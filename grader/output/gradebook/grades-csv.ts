import type { Results, StudentResult } from '../../common/results';
import { formatCsv } from './csv';

/** Scripts read this file, so its headers, separator and numbers do not follow the language. */
export function gradesCsv({ exercises, students }: Results): string {
  const ids = exercises.map(({ id }) => id);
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
  ];
  const rows = students.map((student) => rowOf(student, ids).map((cell) => String(cell ?? '')));
  // Excel needs the mark to read accents, and plain tools prefer to do without.
  const byteOrderMark = rows.some((row) => /\P{ASCII}/u.test(row.join('')));
  return formatCsv([header, ...rows], { delimiter: ',', newline: '\n', byteOrderMark });
}

function rowOf(student: StudentResult, ids: string[]): unknown[] {
  const { id, name, email, score, maxScore, exercises, submitted, late } = student;
  const scores = ids.map((wanted) => exercises.find((exercise) => exercise.id === wanted)?.score);
  const overrides = [...exercises, { ...student, id: 'total' }].flatMap(({ id, override }) =>
    override ? [override.reason ? `${id}: ${override.reason}` : id] : [],
  );
  const flags = [student, ...exercises]
    .flatMap(({ notes }) => notes)
    .filter(({ review }) => review);
  const review = [...new Set(flags.map((flag) => flag.id))].join(' ');
  return [
    id,
    name,
    email,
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
