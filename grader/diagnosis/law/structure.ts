import { coordinatePairs } from '../../cells/levels';
import type { Clue } from '../clue';
import { clueOn, frequencyOf } from './contrast';
import { countBetween, type Margin } from './margin';
import type { Sample } from './sample';

// Features that tell how the code is built, for when no law accounts for all of the values.

const failing = (margins: Margin[]): Margin[] => margins.filter(({ fails }) => fails);

// 5,000 right draws are this far from their CDF once in 4,000 samples, and never twice as far.
const HALF = { size: 5000, near: 0.03 };

/** Whether every second draw follows the law, and the others do not. */
export function alternatingClue(margins: Margin[]): Clue | undefined {
  const margin = failing(margins).find(({ values, expected }) => {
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
  return margin && clueOn(margin, 'alternating', [{ key: 'diagnosis-seen.alternating' }]);
}

// A share of the draws that chance cannot add or take away.
const PLAIN_SHARE = 0.01;

/** Whether the values stop well short of a tail that has no end, on every case that fails. */
export function boundedClue(margins: Margin[]): Clue | undefined {
  const beyond = ({ expected, most }: Margin): number => 1 - expected.cdf(most);
  const stopsShort = (margin: Margin): boolean => {
    const { law, isDiscrete } = margin.expected;
    // The greatest of many values crowd against a true limit, and straggle in a light tail.
    const top = margin.sorted[margin.sorted.length - 20];
    const isLimit = margin.most - top < 0.01 * (margin.most - margin.least);
    return !isDiscrete && law?.high === Infinity && isLimit && beyond(margin) > PLAIN_SHARE;
  };
  if (!failing(margins).every(stopsShort)) return undefined;
  const [margin] = failing(margins);
  const figures = { isHigh: true, at: margin.most, share: beyond(margin) };
  return clueOn(margin, 'bounded', [{ key: 'diagnosis-seen.neverBeyond', figures }]);
}

/** Whether a count keeps ending at one far value, as a loop does that runs to its limit. */
export function overrunClue(margins: Margin[]): Clue | undefined {
  const margin = failing(margins).find((one) => {
    const { expected, most, values } = one;
    if (!expected.isDiscrete || expected.cdf(most - 1) < 1 - 1e-9) return false;
    const [last, before] = [most, most - 1].map((value) => countBetween(one, value, value));
    return last > PLAIN_SHARE * values.length && last < values.length && last > 100 * before;
  });
  if (!margin) return undefined;
  const figures = { ...frequencyOf(margin, margin.most), expected: 0 };
  return clueOn(margin, 'overrun', [{ key: 'diagnosis-seen.frequency', figures }]);
}

/** Whether a table starts right and then goes wrong, as one does that is built term by term. */
export function recurrenceClue(margins: Margin[]): Clue | undefined {
  const tables = failing(margins);
  if (!tables.every(({ expected }) => expected.isDiscrete && expected.atoms.length > 2))
    return undefined;
  const starts = tables.map((margin) => {
    const [first, second] = margin.expected.atoms
      .slice(0, 2)
      .map((atom) => frequencyOf(margin, atom));
    return { margin, first, second, isWhole: second.value === first.value + 1 };
  });
  if (starts.some(({ first, isWhole }) => first.differs || !isWhole)) return undefined;
  // A first value that is rare would look right whatever the code did.
  const plain = starts.find(({ first, second }) => first.expected > 0.1 && second.differs);
  const seen = [{ key: 'diagnosis-seen.frequency', figures: { ...plain?.second } }];
  return plain && clueOn(plain.margin, 'later-terms-wrong', seen);
}

/** Whether two coordinates are often the very same number, which the reference's never are. */
export function equalCoordinatesClue({ on, points, key }: Sample): Clue | undefined {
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
    return { id: 'coordinates-equal', on, seen: [{ key: 'diagnosis-seen.equal', figures }] };
  }
  return undefined;
}
