import type { Criterion } from '../results/results';

/** What a check measured. It knows no threshold and no wording. */
export interface Measure {
  id: string;
  criterion: Criterion;
  statistic?: number;
  /** Present for a statistical test. */
  pValue?: number;
  /** For a check of something certain: whether the impossible happened. */
  violated?: boolean;
  sampleSize?: number;
  /** What was seen and expected, for the phrase `checks.<id>.failed` and for the diagnosis. */
  data: Record<string, unknown>;
}

/** A measure with its verdict. */
export interface Finding extends Measure {
  passed: boolean;
  threshold?: number;
  /** If the check went to the confirming stage: the p-value that sent it there. */
  screenPValue?: number;
}

/** One of the tests that a statistical check combines. */
export interface Test {
  statistic: number;
  pValue: number;
  data: Record<string, unknown>;
}
