import { randomBytes } from 'node:crypto';
import type { Language } from '../common/language';
import type { Attempt } from '../common/run-failure';
import type { SourceFile } from '../common/source-file';
import type { Hints } from '../../node/course/assignment';
import type { Key } from '../kinds/key';
import type {
  EditList,
  EditRequest,
  Program,
  Source,
  TypeProblem,
} from '../compiler/program';
import type { Limits } from '../sandbox/limits';
import type { KnownMistake } from '../grading/diagnose';
import type { RunSharing } from './shared-runs';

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

/** 128 random bits, marked so that a later run can tell them from a seed that was given. */
export function makeSecretSeed(): string {
  return `secret-${randomBytes(16).toString('hex')}`;
}

export function isSecretSeed(seed: string): boolean {
  return /^secret-[0-9a-f]{32}$/.test(seed);
}

/** What is costly to have twice, so that all the threads of a run share one. */
export interface Services extends RunSharing {
  build(source: Source): Promise<Attempt<Program>>;
  findTypeProblems(files: SourceFile[]): Promise<TypeProblem[] | undefined>;
  listEdits(request: EditRequest): Promise<EditList | undefined>;
  key(exerciseId: string): Promise<Key>;
  mistakes(exerciseId: string): Promise<KnownMistake[]>;
}
