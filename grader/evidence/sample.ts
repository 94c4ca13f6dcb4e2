import type { Points } from '../sandbox/task';
import { countUpTo, quantileOf } from '../statistics/sorted';
import type { Range } from './plot';

// Enough to place quantiles to about 1%, and sorted in a fraction of a millisecond.
const SORTED_DRAWS = 2048;

/** The first finite values of one coordinate, in increasing order. */
export function sortedSample({ values, count, dimension }: Points, index = 0): Float64Array {
  const sample = new Float64Array(Math.min(count, SORTED_DRAWS));
  let size = 0;
  for (let draw = 0; draw < count && size < sample.length; draw++) {
    const value = values[draw * dimension + index];
    if (Number.isFinite(value)) sample[size++] = value;
  }
  return sample.subarray(0, size).sort();
}

export function scalars(values: ArrayLike<number>): Points {
  return { values: new Float64Array(values), count: values.length, dimension: 1 };
}

/** Running totals, as shares of the grand total. */
export function cumulativeShares(weights: ArrayLike<number>): Float64Array {
  const totals = new Float64Array(weights.length);
  let total = 0;
  for (let cell = 0; cell < weights.length; cell++) totals[cell] = total += weights[cell];
  for (let cell = 0; cell < weights.length; cell++) totals[cell] /= total;
  return totals;
}

// Keeps 93% of a Cauchy law in view, and all but 0.3% of an exponential one.
const QUARTILE_WIDTHS = 4;

/** Where nearly all the mass lies, short of heavy tails that would squeeze the rest into a spike. */
export function bulkOf(quantile: (p: number) => number): Range {
  const [first, third] = [quantile(0.25), quantile(0.75)];
  const reach = third > first ? QUARTILE_WIDTHS * (third - first) : Infinity;
  return {
    low: Math.max(quantile(0.001), Math.min(first - reach, quantile(0.1))),
    high: Math.min(quantile(0.999), Math.max(third + reach, quantile(0.9))),
  };
}

// The law keeps at least a fifth of the picture when the draws spread further to one side.
const LAW_WIDTHS = 4;

/** A window on the law that also shows the draws, however far off they are. */
export function windowOver(law: Range, sorted: Float64Array): Range {
  if (sorted.length === 0) return law;
  const draws = bulkOf((p) => quantileOf(sorted, p));
  const both = { low: Math.min(law.low, draws.low), high: Math.max(law.high, draws.high) };
  const reach = LAW_WIDTHS * (law.high - law.low);
  const low = Math.max(both.low, law.low - reach);
  const high = Math.min(both.high, law.high + reach);
  const seen = countUpTo(sorted, high) - countUpTo(sorted, low);
  return seen >= sorted.length / 4 ? { low, high } : both;
}
