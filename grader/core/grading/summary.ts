import type { Feedback } from '../common/assignment';
import type { CaseEntry, Exercise } from '../common/exercise';
import type { Key } from '../kinds/key';
import type { KnownMistake } from './diagnose';
import { dryRunOf } from './exam-feedback';

/** What a handout or a lab holds in place of an exercise's reference folder. */
export interface ExerciseSummary {
  formatVersion: 1;
  key: Key;
  mistakes: KnownMistake[];
}

/** Leaves out what `feedback` has no use for. Without a verdict, that is the whole of the key. */
export function summaryUnder(
  feedback: Feedback,
  exercise: Exercise,
  summary: ExerciseSummary,
): ExerciseSummary {
  if (feedback === 'full') return summary;
  const { key } = summary;
  const calls = { cases: {}, functions: key.functions, dryRun: dryRunOf(exercise, key) };
  return { ...summary, key: feedback === 'verdict' ? key : calls, mistakes: [] };
}

/** The same for the manifest, whose cases may state a true value or a constant to be found. */
export function exerciseUnder(feedback: Feedback, exercise: Exercise): Exercise {
  if (feedback !== 'none') return exercise;
  const bare = <T extends CaseEntry>(entry: T): T => ({
    ...entry,
    value: undefined,
    c: undefined,
    plainVariance: undefined,
    goal: undefined,
  });
  const manifest = {
    ...exercise.manifest,
    goal: undefined,
    cases: exercise.manifest.cases.map(bare),
  };
  return { ...exercise, manifest, cases: exercise.cases.map(bare) };
}
