import type { Criterion } from '../common/results';

/** What one check saw on one case. It holds no wording, and `isPassed` gives its verdict. */
export interface Check {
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
  /**
   * For a test that allows a margin: its p-value without the margin. It can send the check to the
   * confirming stage, but never fails it.
   */
  strictPValue?: number;
  /** If the check went to the confirming stage: the p-value that sent it there. */
  screenPValue?: number;
}

/** One of the tests that a statistical check combines. */
export type Subtest = Required<Pick<Check, 'statistic' | 'pValue' | 'data'>>;

/** The levels of one check on one case. docs/how-grading-works.md adds them up. */
export const LEVELS = {
  // A few correct answers in a hundred are drawn again on one case, and lose nothing but time.
  screen: 1e-3,
  // The schemas allow 60 cases, each with `MOST_TESTS_A_CASE` checks at most: under 10⁻⁹ in all.
  confirm: 1e-12,
  // So far out that no error of an approximate p-value matters: it needs no confirming.
  decisive: 1e-40,
  // Drops an edit from the slip search. A right edit meets some 100 such checks, and is lost once in 1,000.
  quick: 1e-5,
};

/** The most statistical checks that any kind may make on one case. */
export const MOST_TESTS_A_CASE = 16;

export function isPassed({ id, pValue, violated }: Check): boolean {
  if (pValue === undefined) return !violated;
  if (Number.isNaN(pValue)) throw new Error(`the check "${id}" gave no p-value`);
  return pValue >= LEVELS.confirm;
}

export function isFailed(check: Check): boolean {
  return !isPassed(check);
}
