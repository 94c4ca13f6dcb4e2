import type { Cause } from '../../shared/cause';
import { causeOn, type Frequency, frequencyOf } from './contrast';
import { explains } from './hypothesis';
import { type Cdf, countBetween, type Marginal, tolerance } from './marginal';

// Longer lists are scanned through their repeats in the sample alone.
const MOST_ATOMS = 2000;

/** The single value whose frequency is furthest from its probability, in standard errors. */
function oddestValue(marginal: Marginal): Frequency | undefined {
  const { sorted, expected } = marginal;
  const repeats = new Map(expected.atoms.slice(0, MOST_ATOMS).map((atom) => [atom, 0]));
  for (let from = 0, to = 1; from < sorted.length; from = to++) {
    while (sorted[to] === sorted[from]) to++;
    if (to - from > 1 || repeats.has(sorted[from])) repeats.set(sorted[from], to - from);
  }
  const slack = tolerance(marginal, 0);
  let oddest = NaN;
  let furthest = 0;
  for (const [value, count] of repeats) {
    const mean = sorted.length * (expected.cdf(value + slack) - expected.cdf(value - slack));
    const errors = Math.abs(count - mean) / Math.sqrt(1 + Math.max(count, mean));
    if (errors > furthest) [oddest, furthest] = [value, errors];
  }
  const frequency = furthest > 0 ? frequencyOf(marginal, oddest) : undefined;
  return frequency?.differs ? frequency : undefined;
}

/** The law with this value's probability changed, and the rest in proportion. */
function reweighted({ expected: { cdf } }: Marginal, { value, seen, expected }: Frequency): Cdf {
  const added = (seen - expected) / (1 - expected);
  return (x) => (1 - added) * cdf(x) + (x >= value ? added : 0);
}

/** Whether one value comes out too often or too seldom, and nothing else is wrong. */
export function spikeCause(marginals: Marginal[]): Cause | undefined {
  const failing = marginals.filter(({ fails }) => fails);
  const values = failing.map(oddestValue);
  const holds = (marginal: Marginal, index: number): boolean =>
    // Of two values, one is too frequent whatever the cause.
    !(marginal.expected.isDiscrete && marginal.expected.atoms.length <= 2) &&
    !!values[index] &&
    explains(marginal, reweighted(marginal, values[index]));
  return failing.every(holds) ? frequencyCause(failing[0], values[0]!) : undefined;
}

/** A value that has no probability of its own keeps coming out, whatever else is wrong. */
export function pileCause(marginals: Marginal[]): Cause | undefined {
  for (const marginal of marginals) {
    if (marginal.expected.isDiscrete) continue;
    const frequency = oddestValue(marginal);
    if (frequency?.expected === 0) return frequencyCause(marginal, frequency);
  }
  return undefined;
}

function frequencyCause(marginal: Marginal, frequency: Frequency): Cause {
  const seen = [{ phrase: 'diagnosis-seen.frequency', figures: { ...frequency } }];
  if (frequency.seen > frequency.expected) return causeOn(marginal, 'pile-up', seen);
  return causeOn(marginal, 'value-too-rare', seen, { isMissing: frequency.seen === 0 });
}

// The widest of 10,000 honest spacings holds about 10 expected draws, and 30 once in 10⁹ samples.
const EMPTY = 30;
// A gap has this many values crowded on each side. In a thin tail they are merely far apart.
const NEIGHBOURS = 5;

/** A stretch inside the range of the values where the law has mass and nothing falls. */
export function gapCause(marginals: Marginal[]): Cause | undefined {
  const marginal = marginals.find(({ fails }) => fails)!;
  const { sorted, expected } = marginal;
  if (expected.isDiscrete) return undefined;
  const slack = tolerance(marginal, 0);
  let gap = { from: 0, to: 0, share: 0 };
  // A spacing narrower than this holds too little mass, unless the density is extreme.
  const narrow = (expected.quantile(0.75) - expected.quantile(0.25)) / 1000;
  for (let row = 1; row < sorted.length; row++) {
    const from = sorted[row - 1];
    const to = sorted[row];
    const around = sorted[row + NEIGHBOURS] - sorted[row - 1 - NEIGHBOURS];
    if (to - from <= narrow || !(around < 2 * (to - from))) continue;
    const share = expected.cdf(to - slack) - expected.cdf(from + slack);
    if (share > gap.share) gap = { from, to, share };
  }
  if (gap.share * sorted.length < EMPTY) return undefined;
  const inside = countBetween(marginal, gap.from + slack, gap.to - slack);
  if (inside > EMPTY) return undefined;
  return causeOn(marginal, 'gap', [{ phrase: 'diagnosis-seen.gap', figures: gap }]);
}
