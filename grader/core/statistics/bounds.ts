// These come from inequalities that hold at every sample size, not from limits.

/** Bernstein: bounds P(|S| ≥ gap), for S a sum of independent centred terms within ±reach. */
export function bernsteinBound(gap: number, variance: number, reach: number): number {
  if (gap === 0) return 1;
  return Math.min(1, 2 * Math.exp(-(gap * gap) / (2 * (variance + (reach * Math.abs(gap)) / 3))));
}

/** Chernoff: bounds P(S ≥ count), for S a count of events whose chances add up to at most `mean`. */
export function chernoffBound(count: number, mean: number): number {
  return count <= mean ? 1 : Math.exp(count - mean - count * Math.log(count / mean));
}

/**
 * For two points in each stratum: bounds the chance that the count below an edge is `gap` from its
 * mean while only `split` strata have a point on each side. docs/how-grading-works.md derives it.
 */
export function stratifiedBound(gap: number, split: number): number {
  if (gap <= 0) return 1;
  return Math.min(1, 2 * Math.exp(-gap + (split > 0 ? split * Math.log1p(gap / split) : 0)));
}

/** Bonferroni: the most surprising of several tests, its p-value multiplied by their number. */
export function mostSurprising<T extends { pValue: number }>(tests: readonly T[]): T | undefined {
  if (tests.length === 0) return undefined;
  const worst = tests.reduce((best, test) => (test.pValue < best.pValue ? test : best));
  return { ...worst, pValue: Math.min(1, worst.pValue * tests.length) };
}

/** Combines the two one-sided p-values of one statistic. */
export function twoSided(below: number, above: number): number {
  return Math.min(1, 2 * Math.min(below, above));
}
