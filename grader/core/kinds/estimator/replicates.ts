import type { Params } from '../../common/exercise';
import type { EstimateBatch } from '../../sandbox/task';
import { isModerate } from '../../statistics/cells/points';
import { column, summarise } from '../../statistics/sample';
import type { Measurement } from '../shared/agreement';
import type { EstimatorObservation } from './examine-estimates';
import type { EstimateKey } from './key';

/** What a batch of estimates comes to. */
export interface Replicates {
  mean: Measurement;
  sd: Measurement;
  /** The root mean square of the intervals' half-widths. Absent if an end is not finite. */
  halfWidth?: Measurement;
}

/** Undefined if an estimate is not finite. */
export function replicatesOf({ values }: EstimateBatch): Replicates | undefined {
  const [estimates, lows, highs] = [0, 1, 2].map((index) => column(values, 3, index));
  // The summary takes fourth powers.
  if (!estimates.every((value) => isModerate(value * value))) return undefined;
  const { mean, sd, logSdError, size } = summarise(estimates);
  const replicates = {
    mean: { value: mean, error: sd / Math.sqrt(size) },
    sd: { value: sd, error: sd * logSdError },
  };
  const squares = highs.map((high, row) => ((high - lows[row]) / 2) ** 2);
  if (!squares.every(isModerate)) return replicates;
  const square = summarise(squares);
  const value = Math.sqrt(square.mean);
  const error = value > 0 ? square.sd / (2 * value * Math.sqrt(size)) : 0;
  return { ...replicates, halfWidth: { value, error } };
}

/** The case's parameters and n, at n and then at 4n, for each run in turn. */
export function conditionsOf(cases: EstimatorCase[]): Params[] {
  return cases.flatMap(({ on, key }) => [key.n, 4 * key.n].map((n) => ({ ...on.case.params, n })));
}

/** One reading over another that is independent of it. */
export function ratioOf(above: Measurement, below: Measurement): Measurement {
  const value = above.value / below.value;
  return { value, error: Math.hypot(above.error, value * below.error) / Math.abs(below.value) };
}

/** An estimator on one case. */
export interface EstimatorCase {
  on: EstimatorObservation;
  key: EstimateKey;
  atN: Replicates;
  atFourN: Replicates;
}

/** Those whose estimates are all finite. */
export function estimatorCases(observations: EstimatorObservation[]): EstimatorCase[] {
  return observations.flatMap((on) => {
    const atN = replicatesOf(on.estimates.atN);
    const atFourN = replicatesOf(on.estimates.atFourN);
    const key = on.key.estimates;
    return atN && atFourN ? [{ on, key, atN, atFourN }] : [];
  });
}
