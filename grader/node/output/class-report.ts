import type { Results } from '../../core/common/results';

// The library exports this, so its declaration must not lead to Node's types.

/** What `grade` and `merge` give back. */
export interface ClassReport {
  /** As in results.json, but with no checks: those of a large class would not fit in memory. */
  results: Results;
  /** The absolute path of `--out`. */
  out: string;
  /** What to do with the files made for an LMS. */
  advice: string[];
  /** A line for each mark that differs from the last run's. Absent unless this is a regrade. */
  changes?: string[];
  /** The absolute path of the copy of the results that this run replaced, if one was needed. */
  kept?: string;
}
