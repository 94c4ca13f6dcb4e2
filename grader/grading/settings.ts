import type { Limits } from '../course/assignment';
import type { Language } from '../wording/language';

/** All that a result depends on, besides the answer, the exercise and the grader itself. */
export interface Settings {
  seed: string;
  language: Language;
  thorough: boolean;
  withHidden: boolean;
  revealHiddenCases: boolean;
  typeErrors: 'note' | 'fail';
  limits: Limits;
}

/** The seed of `check`, so that a student's run is the same on every machine. */
export const PUBLIC_SEED = 'montegrade';
