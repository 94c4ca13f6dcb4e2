import type { Feedback } from '../common/assignment';
import type { Language } from '../common/language';
import type { Topic } from '../common/wording';
import type { WorkContext } from '../grading/grade-work';
import type { Templates } from './templates';

// What `montegrade lab` puts into the page, for its scripts to read.

/** For the page itself. */
export interface LabData {
  /** Names the homework in the browser's storage and in a download. */
  homework: string;
  title: string;
  language: Language;
  exercises: LabExercise[];
  /** The ids of the written questions. */
  questions: string[];
  phrases: Record<string, Topic>;
  types: LibraryTypes;
}

export interface LabExercise {
  id: string;
  starter: string;
  scratchpad: string;
}

/** The declaration files of `montegrade/math` and `montegrade/lab`. */
export interface LibraryTypes {
  math: string;
  lab: string;
}

/** For the grader's worker. */
export interface GraderData {
  plan: Omit<WorkContext, 'host' | 'say' | 'onFault'> & { feedback?: Feedback };
  isPartial: boolean;
  phrases: Record<string, Topic>;
  templates: Templates;
  scratchpadLibrary: string;
}
