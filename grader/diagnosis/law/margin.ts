import { countInto, emptyCounts } from '../../cells/count';
import { frameOf } from '../../cells/sample-target';
import type { Observation } from '../../checks/observation';
import { column } from '../../statistics/summary';
import { type Expectation, expectationOf } from './expectation';
import { type Cells, cellsFit } from './hypothesis';
import type { Sample } from './sample';

/** One coordinate of a sample, ready to be tested against any CDF. */
export interface Margin {
  sample: Sample;
  on: Observation;
  /** Counted from 0. Absent for a scalar draw. */
  coordinate?: number;
  values: Float64Array;
  /** The first values, in increasing order. */
  sorted: Float64Array;
  least: number;
  most: number;
  /** Cells that suit the values' own law, after the more precise close-up if there is one. */
  cells: Cells[];
  expected: Expectation;
  /** Whether these cells are enough to refute the right law. If not they can confirm no other. */
  fails: boolean;
}

const PILOT = 10_000;
const CELLS = 48;

export function marginOf(sample: Sample, coordinate: number): Margin {
  const { count, dimension } = sample.points;
  const values = column(sample.points.values, dimension, coordinate);
  const sorted = values.slice(0, PILOT).sort();
  const frame = frameOf({ count: sorted.length, dimension: 1, values: sorted }, CELLS, false);
  const counts = emptyCounts(frame);
  countInto(counts, frame, { count, dimension: 1, values });
  const own = { edges: frame.views[0].edges, counts: counts.views[0], stratified: false };
  const cells = sample.closeUp ? [sample.closeUp, own] : [own];
  const expected = expectationOf(sample, coordinate);
  let [least, most] = [Infinity, -Infinity];
  for (let row = 0; row < count; row++) {
    if (values[row] < least) least = values[row];
    if (values[row] > most) most = values[row];
  }
  return {
    ...{ sample, on: sample.on, values, sorted, least, most, cells, expected },
    coordinate: dimension > 1 ? coordinate : undefined,
    fails: sample.fails && !cells.every((some) => cellsFit(some, expected.cdf, expected)),
  };
}

export function countBetween({ values }: Margin, low: number, high: number): number {
  let count = 0;
  for (let row = 0; row < values.length; row++) {
    if (values[row] >= low && values[row] <= high) count++;
  }
  return count;
}

/** How near two values must be to count as one. It spans the fences of the reference's cells. */
export function hairOf({ expected }: Margin, value: number): number {
  return 1e-5 * (expected.quantile(0.9) - expected.quantile(0.1)) + 1e-9 * (1 + Math.abs(value));
}
