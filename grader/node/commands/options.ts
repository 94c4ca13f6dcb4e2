import type { Marking } from '../../core/common/results';
import type { CourseOptions } from '../course/course';

/** The flags of `check`, under the same names. */
export interface CheckOptions extends CourseOptions {
  seed?: string;
  /** `reports` by default. */
  out?: string;
  thorough?: boolean;
  marking?: Marking;
  /** False for `--no-cache`. */
  cache?: boolean;
  /** Hears of a fault of the grader. The exercise that it struck has a null score. */
  onFault?(description: string): void;
  /** Hears that the run is waiting for another to let go of the output folder. */
  onWait?(): void;
}

/** The flags of `grade`. */
export interface GradeOptions extends CheckOptions {
  jobs?: number;
  shard?: Shard;
  roster?: string;
  overrides?: string | readonly string[];
  onStart?(start: ClassStart): void;
  onProgress?(progress: Progress): void;
}

/** The flags that `handout` and `gradescope` share. */
export interface VendorOptions extends Omit<CheckOptions, 'out' | 'onFault'> {
  /** Hears of each exercise once its reference and its known mistakes have been run. */
  onSummary?(progress: { id: string; done: number; total: number }): void;
}

/** `index` counts from 1. */
export interface Shard {
  index: number;
  count: number;
}

export interface ClassStart {
  layout: string;
  students: number;
  exercises: number;
  jobs: number;
  isolation: 'bubblewrap' | 'process';
  /** Why bubblewrap is not used although it is installed. */
  bubblewrapFailure?: string;
}

export interface Progress {
  done: number;
  total: number;
  student: { name: string; score: number | null; maxScore: number };
}

export const DEFAULT_OUT = 'reports';
