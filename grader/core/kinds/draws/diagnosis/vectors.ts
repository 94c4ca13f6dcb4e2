import jStat from 'jstat';
import { firstPoints, type Points } from '../../../statistics/cells/points';
import { coordinatePairs } from '../../../statistics/cells/target';
import { column } from '../../../statistics/sample';
import type { Cause } from '../../shared/cause';
import { causeOn, clearestEvidence } from './contrast';
import { cellsFit } from './hypothesis';
import type { Marginal, Sample } from './marginal';

/** Whether two coordinates each follow the other's law. `marginals` is by coordinate, then case. */
export function swapCause(marginals: Marginal[][]): Cause | undefined {
  const wrong = marginals.filter((ofCoordinate) => ofCoordinate.some(({ fails }) => fails));
  if (wrong.length < 2) return undefined;
  const follows = (marginal: Marginal, { expected }: Marginal): boolean =>
    cellsFit(marginal.cells[0], expected.cdf, expected);
  const isAnother = (ours: Marginal[]): boolean =>
    wrong.some((theirs) => theirs !== ours && ours.every((one, at) => follows(one, theirs[at])));
  const isTaken = (theirs: Marginal[]): boolean =>
    wrong.some((ours) => ours.every((one, at) => follows(one, theirs[at])));
  if (!wrong.every(isAnother) || !wrong.every(isTaken)) return undefined;
  const marginal = wrong[0].find(({ fails }) => fails)!;
  return causeOn(marginal, 'coordinates-swapped', [clearestEvidence(marginal)]);
}

// The key keeps 2,000 of the reference's draws, which give a correlation to within about 0.025.
const DISTINCT = 0.1;
const SEEN_POINTS = 10_000;

function correlationOf({ values, dimension }: Points, pair: number[]): number {
  const [x, y] = pair.map((index) => Array.from(column(values, dimension, index)));
  return jStat.corrcoeff(x, y) || 0;
}

/** For a sample whose coordinates are each right, and which fails all the same. */
export function dependenceCause({ on, points, key }: Sample): Cause {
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
  if (!worst) return { id: 'wrong-dependence', on, seen: [{ phrase: 'diagnosis-seen.margins' }] };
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
    seen: [{ phrase: 'diagnosis-seen.correlation', figures }],
    terms,
  };
}
