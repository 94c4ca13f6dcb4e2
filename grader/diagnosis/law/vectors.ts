import { coordinatePairs } from '../../cells/levels';
import type { Points } from '../../sandbox/task';
import { jStat } from '../../statistics/jstat';
import { column } from '../../statistics/summary';
import type { Clue } from '../clue';
import { firstPoints } from '../points';
import { plainestSight, clueOn } from './contrast';
import { cellsFit } from './hypothesis';
import type { Margin } from './margin';
import type { Sample } from './sample';

/** Whether two coordinates each follow the other's law. `margins` is by coordinate, then case. */
export function swapClue(margins: Margin[][]): Clue | undefined {
  const wrong = margins.filter((ofCoordinate) => ofCoordinate.some(({ fails }) => fails));
  if (wrong.length < 2) return undefined;
  const follows = (margin: Margin, { expected }: Margin): boolean =>
    cellsFit(margin.cells[0], expected.cdf, expected);
  const isAnother = (ours: Margin[]): boolean =>
    wrong.some((theirs) => theirs !== ours && ours.every((one, at) => follows(one, theirs[at])));
  const isTaken = (theirs: Margin[]): boolean =>
    wrong.some((ours) => ours.every((one, at) => follows(one, theirs[at])));
  if (!wrong.every(isAnother) || !wrong.every(isTaken)) return undefined;
  const margin = wrong[0].find(({ fails }) => fails)!;
  return clueOn(margin, 'coordinates-swapped', [plainestSight(margin)]);
}

// The key keeps 2,000 of the reference's draws, which give a correlation to within about 0.025.
const DISTINCT = 0.1;
const SEEN_POINTS = 10_000;

function correlationOf({ values, dimension }: Points, pair: number[]): number {
  const [x, y] = pair.map((index) => Array.from(column(values, dimension, index)));
  return jStat.corrcoeff(x, y) || 0;
}

/** For a sample whose coordinates are each right, and which fails all the same. */
export function dependenceClue({ on, points, key }: Sample): Clue {
  const { dimension } = points;
  const examples = key === on.key.draws ? on.key.draws.examples : [];
  const reference = { count: 0, dimension, values: Float64Array.from(examples) };
  const contrasts = coordinatePairs(dimension).map((pair) => ({
    first: pair[0] + 1,
    second: pair[1] + 1,
    seen: correlationOf(firstPoints(points, SEEN_POINTS), pair),
    expected: examples.length > 0 ? correlationOf(reference, pair) : NaN,
  }));
  const gap = ({ seen, expected }: (typeof contrasts)[number]): number => Math.abs(seen - expected);
  const [worst] = contrasts.filter((one) => gap(one) > DISTINCT).sort((a, b) => gap(b) - gap(a));
  if (!worst) return { id: 'wrong-dependence', on, seen: [{ key: 'diagnosis-seen.margins' }] };
  const isNone = (correlation: number): boolean => Math.abs(correlation) < 0.7 * DISTINCT;
  const terms = {
    isMissing: isNone(worst.seen),
    isSpurious: isNone(worst.expected),
    isReversed: Math.abs(worst.seen + worst.expected) < DISTINCT,
  };
  const rounded = (value: number): number => (isNone(value) ? 0 : Math.round(20 * value) / 20);
  const figures = {
    ...worst,
    seen: Number(worst.seen.toFixed(2)),
    expected: rounded(worst.expected),
  };
  return {
    id: 'wrong-dependence',
    on,
    seen: [{ key: 'diagnosis-seen.correlation', figures }],
    terms,
  };
}
