import type { Clue, Sight } from '../clue';
import { clueOn, frequencyOf } from './contrast';
import type { Cdf } from './expectation';
import { explains } from './hypothesis';
import { hairOf, type Margin } from './margin';

// A region where this many draws are expected stays empty once in 10⁷ samples.
const MISSED = 16;
// A cut that takes this much of the law has taken a side of it, not a tail.
const SIDE = 0.35;

/** The law's mass below the least value and above the greatest, where it is surely missed. */
function unreached(margin: Margin): number[] {
  const { least, most, values, expected } = margin;
  const shares = [
    expected.cdf(least - hairOf(margin, least)),
    1 - expected.cdf(most + hairOf(margin, most)),
  ];
  // A hair is coarse at a steep end, and so are the reference's outer cells.
  const enough = (expected.sampleSize ? 3 : 1) * (MISSED / values.length);
  return shares.map((share) => (share > enough ? share : 0));
}

function reachSight(margin: Margin): Sight {
  const [below, above] = unreached(margin);
  const isHigh = above >= below;
  const figures = {
    isHigh,
    at: isHigh ? margin.most : margin.least,
    share: Math.max(below, above),
  };
  return { key: 'diagnosis-seen.neverBeyond', figures };
}

function cut(margin: Margin): Cdf {
  const [below, above] = unreached(margin);
  return (x) => Math.min(1, Math.max(0, (margin.expected.cdf(x) - below) / (1 - below - above)));
}

function clamped(margin: Margin): Cdf {
  const [below, above] = unreached(margin);
  return (x) =>
    below && x < margin.least ? 0 : above && x >= margin.most ? 1 : margin.expected.cdf(x);
}

function folded({ expected: { cdf }, least }: Margin): Cdf {
  const size: Cdf = (x) => (x < 0 ? 0 : cdf(x) - cdf(-x));
  return least >= 0 ? size : (x) => 1 - size(-x);
}

/** Whether the values follow the law as far as they go, and stop short of one end or both. */
export function endsClue(margins: Margin[]): Clue | undefined {
  const failing = margins.filter(({ fails }) => fails);
  const short = failing.filter((margin) => Math.max(...unreached(margin)) > 0);
  if (short.length === 0 || short[0].least === short[0].most) return undefined;
  const [margin] = short;
  const holds = (hypothesis: (margin: Margin) => Cdf): boolean =>
    failing.every((one) => explains(one, hypothesis(one)));
  const seen = [reachSight(margin)];
  const [below, above] = unreached(margin);
  const pile = frequencyOf(margin, above >= below ? margin.most : margin.least);
  if (pile.differs && holds(clamped)) {
    const sight = { key: 'diagnosis-seen.frequency', figures: { ...pile } };
    return clueOn(margin, 'clamped', [...seen, sight]);
  }
  if (holds(folded)) return clueOn(margin, 'side-missing', seen);
  if (!holds(cut)) return undefined;
  return clueOn(margin, Math.max(below, above) > SIDE ? 'side-missing' : 'tail-cut', seen);
}

/** One sign never comes out, whatever else is wrong. */
export function signClue(margins: Margin[]): Clue | undefined {
  const lacksSign = (margin: Margin): boolean => {
    const [below, above] = unreached(margin);
    const nearZero = (end: number): boolean => Math.abs(end) < 0.01 * (margin.most - margin.least);
    return (nearZero(margin.least) && below > SIDE) || (nearZero(margin.most) && above > SIDE);
  };
  const failing = margins.filter(({ fails }) => fails);
  if (!failing.every(lacksSign)) return undefined;
  return clueOn(failing[0], 'side-missing', [reachSight(failing[0])]);
}
