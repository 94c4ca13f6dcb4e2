import type { Hints } from '../common/assignment';
import type { Language } from '../common/language';
import type { Limits } from '../common/limits';

/** All that a result depends on, besides the answer, the exercise and the grader itself. */
export interface Settings {
  seed: string;
  language: Language;
  thorough: boolean;
  withHidden: boolean;
  revealHiddenCases: boolean;
  typeErrors: 'note' | 'fail';
  limits: Limits;
  hints: Hints;
  /** Whether failing answers are searched for a slip. */
  searches: boolean;
  /** Whether results hold the edits of a repair. */
  keepsEdits: boolean;
}

/** The seed of `check`, so that a student's run is the same on every machine. */
export const PUBLIC_SEED = 'montegrade';
