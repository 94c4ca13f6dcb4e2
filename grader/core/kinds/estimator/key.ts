import type { Case } from '../../common/exercise';
import type { Say } from '../../common/wording';
import type { CaseRunner } from '../../sandbox/case-runner';
import type { EstimateBatch } from '../../sandbox/task';
import { summarise } from '../../statistics/sample';
import { labelOf } from '../case-label';
import { LEVELS } from '../check';
import { columnsOf, joined } from './batch';
import { coversLess, type IntervalSummary, referenceIntervals } from './intervals';
import type { Truth } from './truth';
import { type Cost, costOf } from './work';

export interface EstimateKey extends Truth {
  n: number;
  /** The standard error of the log of `sd`. */
  logSdError: number;
  /** The reference's own. A handout of release 1.0.0 has neither. */
  intervals?: IntervalSummary;
  cost?: Cost;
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

/** Runs the reference many times on one case, for its value, spread, intervals and cost. */
export async function buildEstimateKey(runner: CaseRunner, depth: number): Promise<EstimateKey> {
  const { batchSize, entry, manifest } = runner;
  const n = entry.n ?? manifest.n ?? DEFAULT_N;
  const count = depth * (entry.value === undefined ? BATCHES_FOR_A_VALUE : BATCHES_FOR_A_SPREAD);
  const batches: EstimateBatch[] = [];
  for (let batch = 1; batch <= count; batch++) {
    batches.push(await runner.estimate(`batch ${batch}`, batchSize, n));
  }
  const all = joined(batches);
  const { mean, sd, logSdError, size } = summarise(columnsOf(all).estimates);
  const valueError = entry.value === undefined ? sd / Math.sqrt(size) : 0;
  const truth = { value: entry.value ?? mean, valueError, sd };
  return { n, ...truth, logSdError, intervals: referenceIntervals(all, truth), cost: costOf(all) };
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
