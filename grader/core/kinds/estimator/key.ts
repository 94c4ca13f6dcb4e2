import { type Case, goalOf, isOpen } from '../../common/exercise';
import type { Say } from '../../common/wording';
import type { CaseRunner } from '../../sandbox/case-runner';
import type { EstimateBatch } from '../../sandbox/task';
import { summarise } from '../../statistics/sample';
import { labelOf } from '../case-label';
import { LEVELS } from '../check';
import { columnsOf, joined } from './batch';
import { type EstimateGoal, estimateGoalOf } from './goal';
import { coversLess, type IntervalSummary, referenceIntervals } from './intervals';
import { negligible, type Truth } from './truth';
import { type Cost, costOf } from './work';

export interface EstimateKey extends Truth {
  n: number;
  /** The standard error of the log of `sd`. */
  logSdError: number;
  /** The reference's own. A handout of release 1.0.0 has neither. */
  intervals?: IntervalSummary;
  cost?: Cost;
  /** Only for an open problem. */
  goal?: EstimateGoal;
  /** Only if the estimates have no interval. */
  isBare?: true;
  /** The kurtosis of the reference's estimates, only if it is too large for the tests. */
  heavyTails?: number;
}

export interface EstimatorKey {
  estimates: EstimateKey;
}

// Large enough for textbook intervals to cover as they should, and cheap to replicate.
const DEFAULT_N = 400;
// Where the reference's mean stands for the value, it is run as often as a student's confirming stage.
const BATCHES_FOR_A_VALUE = 10;
// Its variance is then known twice as well as a student's is at the screening stage.
const BATCHES_FOR_A_SPREAD = 4;

// A normal law has 3, and a mean of n terms 3 + κ/n. Beyond this a few terms rule the mean, so the
// replicates understate the fourth moment on which the tests of spread rest.
const MOST_KURTOSIS = 5;

export function pointsOn({ entry, manifest }: CaseRunner): number {
  return entry.n ?? manifest.n ?? DEFAULT_N;
}

/** Runs the reference many times on one case, for its value, spread, intervals and cost. */
export async function buildEstimateKey(runner: CaseRunner, depth: number): Promise<EstimateKey> {
  const { batchSize, entry, manifest } = runner;
  const n = pointsOn(runner);
  const count = depth * (entry.value === undefined ? BATCHES_FOR_A_VALUE : BATCHES_FOR_A_SPREAD);
  const batches: EstimateBatch[] = [];
  for (let batch = 1; batch <= count; batch++) {
    batches.push(await runner.estimate(`batch ${batch}`, batchSize, n));
  }
  const all = joined(batches);
  const { mean, sd, logSdError, size } = summarise(columnsOf(all).estimates);
  const valueError = entry.value === undefined ? sd / Math.sqrt(size) : 0;
  const truth = { value: entry.value ?? mean, valueError, sd };
  const isBare = manifest.interval === false || undefined;
  const kurtosis = 1 + 4 * size * logSdError ** 2;
  return {
    n,
    ...truth,
    logSdError,
    intervals: isBare ? undefined : referenceIntervals(all, truth),
    cost: costOf(all),
    goal: isOpen(manifest) ? estimateGoalOf(goalOf(manifest, entry), entry, n) : undefined,
    isBare,
    heavyTails: kurtosis > MOST_KURTOSIS && sd > negligible(truth) ? kurtosis : undefined,
  };
}

// A model answer that covers clearly less than this does not give the 95% that it is asked for.
const SOUND_COVERAGE = 0.935;

/** Tells the author if the reference's interval covers badly. */
export function coverageProblems({ intervals, n }: EstimateKey, entry: Case, say: Say): string[] {
  if (!intervals) return [];
  const { coverage, size, width } = intervals;
  // Without a true value, `coverage` allows for the doubt about it, and so overstates.
  const share = Math.min(coverage, width?.coverage ?? 1);
  if (coversLess(share, size, SOUND_COVERAGE) >= LEVELS.screen) return [];
  const label = labelOf(entry, false, say);
  return [say('verify.coversBadly', { id: entry.id, label, share, n })];
}

/** Tells the author if the reference's estimates are too far from normal for the tests to hold. */
export function tailProblems({ heavyTails, n }: EstimateKey, entry: Case, say: Say): string[] {
  if (heavyTails === undefined) return [];
  const label = labelOf(entry, false, say);
  return [say('verify.heavyTails', { id: entry.id, label, kurtosis: heavyTails, n })];
}

/** The standard deviation that an answer is held to: the goal's, or else the reference's. */
export function standardSd({ goal, sd }: EstimateKey): number {
  return goal?.sd ?? sd;
}
