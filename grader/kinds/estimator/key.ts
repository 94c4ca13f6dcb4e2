import { summarise } from '../../statistics/sample';
import { CaseRunner } from '../../sandbox/case-runner';
import { column } from '../../statistics/sample';

export interface EstimateKey {
  n: number;
  /** The case's true value, or else the reference's mean, which has a standard error. */
  value: number;
  valueError: number;
  /** Standard deviation of the reference's estimate at n, and the standard error of its log. */
  sd: number;
  logSdError: number;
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

/** Runs the reference many times on one case, for the value and the spread of its estimates. */
export async function buildEstimateKey(runner: CaseRunner, depth: number): Promise<EstimateKey> {
  const { batchSize, entry, manifest } = runner;
  const n = entry.n ?? manifest.n ?? DEFAULT_N;
  const batches = depth * (entry.value === undefined ? BATCHES_FOR_A_VALUE : BATCHES_FOR_A_SPREAD);
  let values: number[] = [];
  for (let batch = 1; batch <= batches; batch++) {
    const estimates = await runner.estimate(`batch ${batch}`, batchSize, n);
    values = values.concat(Array.from(column(estimates.values, 3, 0)));
  }
  const { mean, sd, logSdError, size } = summarise(values);
  const valueError = entry.value === undefined ? sd / Math.sqrt(size) : 0;
  return { n, value: entry.value ?? mean, valueError, sd, logSdError };
}
