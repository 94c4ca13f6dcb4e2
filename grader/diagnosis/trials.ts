import { summarise } from '../statistics/summary';
import { type Reading, shareOf } from './agreement';

/** What the trial counts of a batch come to. */
export interface Trials {
  mean: Reading;
  /** The share of draws that took one trial: the chance of acceptance, whatever happens later. */
  atOnce: Reading;
  least: number;
  most: number;
}

export function trialsOf(counts: Uint32Array): Trials {
  const { mean, sd, size } = summarise(counts);
  let [ones, least, most] = [0, Infinity, 0];
  for (let draw = 0; draw < size; draw++) {
    if (counts[draw] === 1) ones++;
    least = Math.min(least, counts[draw]);
    most = Math.max(most, counts[draw]);
  }
  const error = sd / Math.sqrt(size);
  return { mean: { value: mean, error }, atOnce: shareOf(ones, size), least, most };
}
