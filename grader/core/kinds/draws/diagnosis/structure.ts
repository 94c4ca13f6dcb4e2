import { coordinatePairs } from '../../../statistics/cells/target';
import type { Cause } from '../../shared/cause';
import { causeOn, frequencyOf } from './contrast';
import { countBetween, type Marginal, type Sample } from './marginal';

// Features that tell how the code is built, for when no law accounts for all of the values.

const failing = (marginals: Marginal[]): Marginal[] => marginals.filter(({ fails }) => fails);

// 5,000 right draws are this far from their CDF once in 4,000 samples, and never twice as far.
const HALF = { size: 5000, near: 0.03 };

/** Whether every second draw follows the law, and the others do not. */
export function alternatingCause(marginals: Marginal[]): Cause | undefined {
  const marginal = failing(marginals).find(({ values, expected }) => {
    if (values.length < 2 * HALF.size) return false;
    const distances = [0, 1].map((start) => {
      const half = Float64Array.from(
        { length: HALF.size },
        (_, at) => values[2 * at + start],
      ).sort();
      const gapAt = (value: number, at: number): number =>
        value === half[at + 1] ? 0 : Math.abs((at + 1) / HALF.size - expected.cdf(value));
      return Math.max(...half.map(gapAt));
    });
    return Math.min(...distances) < HALF.near && Math.max(...distances) > 3 * HALF.near;
  });
  return marginal && causeOn(marginal, 'alternating', [{ phrase: 'diagnosis-seen.alternating' }]);
}

// A share of the draws that chance cannot add or take away.
const PLAIN_SHARE = 0.01;

/** Whether the values stop well short of a tail that has no end, on every case that fails. */
export function boundedCause(marginals: Marginal[]): Cause | undefined {
  const beyond = ({ expected, most }: Marginal): number => 1 - expected.cdf(most);
  const stopsShort = (marginal: Marginal): boolean => {
    const { law, isDiscrete } = marginal.expected;
    // The greatest of many values crowd against a true limit, and straggle in a light tail.
    const top = marginal.sorted[marginal.sorted.length - 20];
    const isLimit = marginal.most - top < 0.01 * (marginal.most - marginal.least);
    return !isDiscrete && law?.high === Infinity && isLimit && beyond(marginal) > PLAIN_SHARE;
  };
  if (!failing(marginals).every(stopsShort)) return undefined;
  const [marginal] = failing(marginals);
  const figures = { isHigh: true, at: marginal.most, share: beyond(marginal) };
  return causeOn(marginal, 'bounded', [{ phrase: 'diagnosis-seen.neverBeyond', figures }]);
}

/** Whether a count keeps ending at one far value, as a loop does that runs to its limit. */
export function overrunCause(marginals: Marginal[]): Cause | undefined {
  const marginal = failing(marginals).find((one) => {
    const { expected, most, values } = one;
    if (!expected.isDiscrete || expected.cdf(most - 1) < 1 - 1e-9) return false;
    const [last, before] = [most, most - 1].map((value) => countBetween(one, value, value));
    return last > PLAIN_SHARE * values.length && last < values.length && last > 100 * before;
  });
  if (!marginal) return undefined;
  const figures = { ...frequencyOf(marginal, marginal.most), expected: 0 };
  return causeOn(marginal, 'overrun', [{ phrase: 'diagnosis-seen.frequency', figures }]);
}

/** Whether a table starts right and then goes wrong, as one does that is built term by term. */
export function recurrenceCause(marginals: Marginal[]): Cause | undefined {
  const tables = failing(marginals);
  if (!tables.every(({ expected }) => expected.isDiscrete && expected.atoms.length > 2))
    return undefined;
  const starts = tables.map((marginal) => {
    const [first, second] = marginal.expected.atoms
      .slice(0, 2)
      .map((atom) => frequencyOf(marginal, atom));
    return { marginal, first, second, isWhole: second.value === first.value + 1 };
  });
  if (starts.some(({ first, isWhole }) => first.differs || !isWhole)) return undefined;
  // A first value that is rare would look right whatever the code did.
  const plain = starts.find(({ first, second }) => first.expected > 0.1 && second.differs);
  const seen = [{ phrase: 'diagnosis-seen.frequency', figures: { ...plain?.second } }];
  return plain && causeOn(plain.marginal, 'later-terms-wrong', seen);
}

/** Whether two coordinates are often the very same number, which the reference's never are. */
export function equalCoordinatesCause({ on, points, key }: Sample): Cause | undefined {
  if (key !== on.key.draws) return undefined;
  const { dimension } = points;
  const shareEqual = (values: ArrayLike<number>, [first, second]: number[]): number => {
    let equal = 0;
    for (let at = 0; at < values.length; at += dimension) {
      if (values[at + first] === values[at + second]) equal++;
    }
    return (equal * dimension) / values.length;
  };
  for (const pair of coordinatePairs(dimension)) {
    const share = shareEqual(points.values, pair);
    if (share < PLAIN_SHARE || shareEqual(on.key.draws.examples, pair) > 0) continue;
    const figures = { share, first: pair[0] + 1, second: pair[1] + 1 };
    return { id: 'coordinates-equal', on, seen: [{ phrase: 'diagnosis-seen.equal', figures }] };
  }
  return undefined;
}
