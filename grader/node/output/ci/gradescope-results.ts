import { inert } from '../../../core/common/text';
import { sumLines } from '../../../core/report/decisions';
import {
  feedbackText,
  headingText,
  noteText,
  totalText,
  verdictText,
} from '../../../core/report/feedback';
import type { ExportInput } from './exporters';

export const VISIBILITIES = ['visible', 'after_due_date', 'after_published', 'hidden'] as const;
export type Visibility = (typeof VISIBILITIES)[number];

/**
 * Gradescope's results.json for the one student of a run. It has no way to say "no mark yet", so
 * after a fault of the grader there is none, which Gradescope takes for a broken autograder.
 */
export function gradescopeResults(
  { results, say }: ExportInput,
  visibility: Visibility,
): object | undefined {
  const [student] = results.students;
  if (student.exercises.some(({ score }) => score === null)) return undefined;
  const shown = (lines: string[]): object => {
    return { output: inert(lines.join('\n').trimEnd()), output_format: 'text', visibility };
  };
  return {
    score: student.score,
    ...shown([
      totalText(student, say),
      ...sumLines(student, say),
      ...student.notes.map((note) => noteText(note, say)),
    ]),
    stdout_visibility: 'hidden',
    tests: student.exercises.map((exercise, index) => ({
      name: headingText(exercise.id, results),
      number: String(index + 1),
      score: exercise.score,
      max_score: exercise.maxScore,
      status: exercise.status === 'pass' ? 'passed' : 'failed',
      ...shown([verdictText(exercise, say), feedbackText(exercise, say)]),
    })),
  };
}
