import type { Counts, Target } from '../../statistics/cells/target';
import { largestGap } from '../../statistics/kolmogorov';
import { measureFit } from './fit';

// A true explanation is given up a few times in 10,000. The law itself was refuted at 10⁻¹².
export const PLAUSIBLE = 2e-5;
// The same level, for one normal statistic.
export const PLAUSIBLE_ERRORS = 4.3;
// Stratified draws miss a CDF by about one draw for each monotone piece of the sampler.
const STRATIFIED_SLACK = 5;

export interface Measurement {
  value: number;
  /** Its standard error. */
  error: number;
}

/** Whether two readings may be of one quantity, give or take `slack`. False for NaN. */
export function measurementsAgree(
  one: Measurement,
  other: Measurement,
  slack: number = 0,
): boolean {
  const allowed = slack + PLAUSIBLE_ERRORS * Math.hypot(one.error, other.error);
  return Math.abs(one.value - other.value) <= allowed;
}

export function shareOf(count: number, size: number): Measurement {
  return { value: count / size, error: Math.sqrt((count + 1) * (1 - count / (size + 1))) / size };
}

export function countsFit(counts: Counts, target: Target): boolean {
  return measureFit(counts, target).every(({ pValue = 1 }) => pValue >= PLAUSIBLE);
}

/** For counts of `size` stratified draws, which have next to no noise. */
export function strataFit(
  counts: ArrayLike<number>,
  weights: ArrayLike<number>,
  size: number,
): boolean {
  return largestGap(counts, weights).distance <= STRATIFIED_SLACK / size;
}

/** Equal but for a relative error. */
export function isNear(seen: number, expected: number, tolerance: number): boolean {
  return Math.abs(seen - expected) <= tolerance * Math.abs(expected);
}
