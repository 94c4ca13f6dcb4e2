import { roundPoints } from '../../common/points';
import type { Note, Override, StudentResult } from '../../common/results';
import type { OverrideRow } from './overrides';

interface Adjustments {
  overrides: OverrideRow[];
  latePenalty: number;
  /** Why the student may have done work that was not graded. */
  doubt?: Note;
}

/** Exercise overrides, then the total, then the late penalty, then an override of the total. */
export function adjustMarks(
  student: StudentResult,
  { overrides, latePenalty, doubt }: Adjustments,
): StudentResult {
  const rowFor = (exercise?: string): OverrideRow | undefined =>
    overrides.find((row) => row.exercise === exercise);
  const exercises = student.exercises.map((exercise) => overridden(exercise, rowFor(exercise.id)));
  const sum = roundPoints(exercises.reduce((total, { score }) => total + (score ?? 0), 0));
  // Any override shows that the instructor has looked at the case.
  const withholding = doubt &&
    overrides.length === 0 && { withheld: true as const, notes: [doubt, ...student.notes] };
  const known = !withholding && exercises.every(({ score }) => score !== null);
  const penalty = student.late && known ? roundPoints(sum * latePenalty) : 0;
  const score = known ? roundPoints(sum - penalty) : null;
  return overridden(
    {
      ...student,
      score,
      ...withholding,
      ...(student.late && { late: { penalty } }),
      exercises,
    },
    rowFor(),
  );
}

function overridden<Marked extends { score: number | null; override?: Override }>(
  marked: Marked,
  row: OverrideRow | undefined,
): Marked {
  if (!row) return marked;
  return {
    ...marked,
    score: row.points,
    override: { computedScore: marked.score, reason: row.reason },
  };
}
