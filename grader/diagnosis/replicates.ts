import type { Observation } from '../checks/observation';
import type { Params } from '../course/exercise';
import type { EstimateKey } from '../keys/key';
import type { EstimateBatch } from '../sandbox/task';
import { column, summarise } from '../statistics/summary';
import type { Reading } from './agreement';
import { isTame } from './points';

/** What a batch of estimates comes to. */
export interface Replicates {
  mean: Reading;
  sd: Reading;
  /** The root mean square of the intervals' half-widths. Absent if an end is not finite. */
  halfWidth?: Reading;
}

/** Undefined if an estimate is not finite. */
export function replicatesOf({ values }: EstimateBatch): Replicates | undefined {
  const [estimates, lows, highs] = [0, 1, 2].map((index) => column(values, 3, index));
  // The summary takes fourth powers.
  if (!estimates.every((value) => isTame(value * value))) return undefined;
  const { mean, sd, logSdError, size } = summarise(estimates);
  const replicates = {
    mean: { value: mean, error: sd / Math.sqrt(size) },
    sd: { value: sd, error: sd * logSdError },
  };
  const squares = highs.map((high, row) => ((high - lows[row]) / 2) ** 2);
  if (!squares.every(isTame)) return replicates;
  const square = summarise(squares);
  const value = Math.sqrt(square.mean);
  const error = value > 0 ? square.sd / (2 * value * Math.sqrt(size)) : 0;
  return { ...replicates, halfWidth: { value, error } };
}

/** The case's parameters and n, at n and then at 4n, for each run in turn. */
export function conditionsOf(runs: Run[]): Params[] {
  return runs.flatMap(({ on, key }) => [key.n, 4 * key.n].map((n) => ({ ...on.case.params, n })));
}

/** One reading over another that is independent of it. */
export function ratioOf(above: Reading, below: Reading): Reading {
  const value = above.value / below.value;
  return { value, error: Math.hypot(above.error, value * below.error) / Math.abs(below.value) };
}

/** An estimator on one case. */
export interface Run {
  on: Observation;
  key: EstimateKey;
  atN: Replicates;
  atFourN: Replicates;
}

/** Those whose estimates are all finite. */
export function runsOf(observations: Observation[]): Run[] {
  return observations.flatMap((on) => {
    const [atN, atFourN] = [on.estimates!.atN, on.estimates!.atFourN].map(replicatesOf);
    const key = on.key.estimates!;
    return atN && atFourN ? [{ on, key, atN, atFourN }] : [];
  });
}
