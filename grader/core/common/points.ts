import type { ExerciseResult, QuestionResult, Results, StudentResult } from './results';

/** Four decimals drop the noise of floating point, and keep any mark that a person would give. */
export function roundPoints(points: number, decimals: number = 4): number {
  // Through `toPrecision`, 1.005 rounds up as it does on paper.
  return Math.round(Number((points * 10 ** decimals).toPrecision(12))) / 10 ** decimals;
}

export function totalPoints(exercises: readonly { points: number }[]): number {
  return roundPoints(exercises.reduce((total, { points }) => total + points, 0));
}

/** What a whole homework is worth, with its written questions. */
export function maxScoreOf({
  exercises,
  questions = [],
}: Pick<Results, 'exercises' | 'questions'>): number {
  return totalPoints([...exercises, ...questions]);
}

/** A student's exercises, then their written questions. */
export function partsOf({
  exercises,
  questions = [],
}: StudentResult): (ExerciseResult | QuestionResult)[] {
  return [...exercises, ...questions];
}

type Marked = { submitted: boolean; score: number | null };

/** The marks that describe a class: of those who handed in work, where the mark is settled. */
export function classMarks(students: readonly Marked[]): number[] {
  return students.flatMap(({ submitted, score }) => (submitted && score !== null ? [score] : []));
}

/** Their mean, to the two decimals that marks are shown with. Null if there are none. */
export function meanMark(students: readonly Marked[]): number | null {
  const marks = classMarks(students);
  if (marks.length === 0) return null;
  return roundPoints(marks.reduce((sum, mark) => sum + mark) / marks.length, 2);
}
