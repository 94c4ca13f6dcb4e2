import type { Clue } from '../clue';
import { clueOn, type Frequency, frequencyOf } from './contrast';
import type { Cdf } from './expectation';
import { explains } from './hypothesis';
import { countBetween, hairOf, type Margin } from './margin';

// Longer lists are scanned through their repeats in the sample alone.
const MOST_ATOMS = 2000;

/** The single value whose frequency is furthest from its probability, in standard errors. */
function oddestValue(margin: Margin): Frequency | undefined {
  const { sorted, expected } = margin;
  const repeats = new Map(expected.atoms.slice(0, MOST_ATOMS).map((atom) => [atom, 0]));
  for (let from = 0, to = 1; from < sorted.length; from = to++) {
    while (sorted[to] === sorted[from]) to++;
    if (to - from > 1 || repeats.has(sorted[from])) repeats.set(sorted[from], to - from);
  }
  const hair = hairOf(margin, 0);
  let [oddest, furthest] = [NaN, 0];
  for (const [value, count] of repeats) {
    const mean = sorted.length * (expected.cdf(value + hair) - expected.cdf(value - hair));
    const errors = Math.abs(count - mean) / Math.sqrt(1 + Math.max(count, mean));
    if (errors > furthest) [oddest, furthest] = [value, errors];
  }
  const frequency = furthest > 0 ? frequencyOf(margin, oddest) : undefined;
  return frequency?.differs ? frequency : undefined;
}

/** The law with this value's probability changed, and the rest in proportion. */
function reweighted({ expected: { cdf } }: Margin, { value, seen, expected }: Frequency): Cdf {
  const added = (seen - expected) / (1 - expected);
  return (x) => (1 - added) * cdf(x) + (x >= value ? added : 0);
}

/** Whether one value comes out too often or too seldom, and nothing else is wrong. */
export function spikeClue(margins: Margin[]): Clue | undefined {
  const failing = margins.filter(({ fails }) => fails);
  const values = failing.map(oddestValue);
  const holds = (margin: Margin, index: number): boolean =>
    // Of two values, one is too frequent whatever the cause.
    !(margin.expected.isDiscrete && margin.expected.atoms.length <= 2) &&
    !!values[index] &&
    explains(margin, reweighted(margin, values[index]));
  return failing.every(holds) ? frequencyClue(failing[0], values[0]!) : undefined;
}

/** A value that has no probability of its own keeps coming out, whatever else is wrong. */
export function pileClue(margins: Margin[]): Clue | undefined {
  for (const margin of margins) {
    if (margin.expected.isDiscrete) continue;
    const frequency = oddestValue(margin);
    if (frequency?.expected === 0) return frequencyClue(margin, frequency);
  }
  return undefined;
}

function frequencyClue(margin: Margin, frequency: Frequency): Clue {
  const seen = [{ key: 'diagnosis-seen.frequency', figures: { ...frequency } }];
  if (frequency.seen > frequency.expected) return clueOn(margin, 'pile-up', seen);
  return clueOn(margin, 'value-too-rare', seen, { isMissing: frequency.seen === 0 });
}

// The widest of 10,000 honest spacings holds about 10 expected draws, and 30 once in 10⁹ samples.
const EMPTY = 30;
// A gap has this many values crowded on each side. In a thin tail they are merely far apart.
const NEIGHBOURS = 5;

/** A stretch inside the range of the values where the law has mass and nothing falls. */
export function gapClue(margins: Margin[]): Clue | undefined {
  const margin = margins.find(({ fails }) => fails)!;
  const { sorted, expected } = margin;
  if (expected.isDiscrete) return undefined;
  const hair = hairOf(margin, 0);
  let gap = { from: 0, to: 0, share: 0 };
  // A spacing narrower than this holds too little mass, unless the density is extreme.
  const narrow = (expected.quantile(0.75) - expected.quantile(0.25)) / 1000;
  for (let row = 1; row < sorted.length; row++) {
    const [from, to] = [sorted[row - 1], sorted[row]];
    const around = sorted[row + NEIGHBOURS] - sorted[row - 1 - NEIGHBOURS];
    if (to - from <= narrow || !(around < 2 * (to - from))) continue;
    const share = expected.cdf(to - hair) - expected.cdf(from + hair);
    if (share > gap.share) gap = { from, to, share };
  }
  if (gap.share * sorted.length < EMPTY) return undefined;
  const inside = countBetween(margin, gap.from + hair, gap.to - hair);
  if (inside > EMPTY) return undefined;
  return clueOn(margin, 'gap', [{ key: 'diagnosis-seen.gap', figures: gap }]);
}
