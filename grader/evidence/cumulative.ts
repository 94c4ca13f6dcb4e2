import type { Counts, Target } from '../cells/target';
import { effectiveSize } from '../statistics/comparison';
import { largestGap } from '../statistics/kolmogorov';
import { cumulativeShares } from './sample';

/** Observed and expected distribution functions at the edges of one view's cells. */
export interface Cumulative {
  edges: number[];
  observed: Float64Array;
  expected: Float64Array;
  size: number;
  /** The size of one sample that would be as noisy as the draws and the reference's together. */
  effectiveSize: number;
  /** The largest gap between the two, and the edge where it is. */
  distance: number;
  widest: number;
}

export function cumulativeOf(target: Target, counts: Counts, view = 0): Cumulative {
  const { edges } = target.views[view];
  const observed = cumulativeShares(counts.views[view]);
  const expected = cumulativeShares(target.viewWeights[view]);
  const { distance, cell: widest } = largestGap(counts.views[view], target.viewWeights[view]);
  const { size } = counts;
  const sizes = { size, effectiveSize: effectiveSize({ size, otherSize: target.sampleSize }) };
  return { edges, observed, expected, ...sizes, distance, widest };
}

/** A gap between distribution functions that a histogram shows to the naked eye. */
export const VISIBLE_DISTANCE = 0.03;

/** Standard deviations that chance does not reach: about one cell in two million goes further. */
export const BEYOND_CHANCE = 5;

/** How far a share is from its probability, in standard deviations, even where counts are small. */
export function deviation(observed: number, expected: number, size: number): number {
  // The arcsine makes the variance of a binomial share the same whatever its probability.
  const angle = (share: number): number => Math.asin(Math.sqrt(Math.min(1, Math.max(0, share))));
  return 2 * Math.sqrt(size) * (angle(observed) - angle(expected));
}
