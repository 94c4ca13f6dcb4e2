import type { Cause, Evidence } from '../../shared/cause';
import { causeOn, frequencyOf } from './contrast';
import { explains } from './hypothesis';
import { type Cdf, type Marginal, tolerance } from './marginal';

// A region where this many draws are expected stays empty once in 10⁷ samples.
const MISSED = 16;
// A cut that takes this much of the law has taken a side of it, not a tail.
const SIDE = 0.35;

/** The law's mass below the least value and above the greatest, where it is surely missed. */
function unreached(marginal: Marginal): number[] {
  const { least, most, values, expected } = marginal;
  const shares = [
    expected.cdf(least - tolerance(marginal, least)),
    1 - expected.cdf(most + tolerance(marginal, most)),
  ];
  // The tolerance is coarse at a steep end, and so are the reference's outer cells.
  const enough = (expected.sampleSize ? 3 : 1) * (MISSED / values.length);
  return shares.map((share) => (share > enough ? share : 0));
}

function reachEvidence(marginal: Marginal): Evidence {
  const [below, above] = unreached(marginal);
  const isHigh = above >= below;
  const figures = {
    isHigh,
    at: isHigh ? marginal.most : marginal.least,
    share: Math.max(below, above),
  };
  return { phrase: 'diagnosis-seen.neverBeyond', figures };
}

function cut(marginal: Marginal): Cdf {
  const [below, above] = unreached(marginal);
  return (x) => Math.min(1, Math.max(0, (marginal.expected.cdf(x) - below) / (1 - below - above)));
}

function clamped(marginal: Marginal): Cdf {
  const [below, above] = unreached(marginal);
  return (x) =>
    below && x < marginal.least ? 0 : above && x >= marginal.most ? 1 : marginal.expected.cdf(x);
}

function folded({ expected: { cdf }, least }: Marginal): Cdf {
  const size: Cdf = (x) => (x < 0 ? 0 : cdf(x) - cdf(-x));
  return least >= 0 ? size : (x) => 1 - size(-x);
}

/** Whether the values follow the law as far as they go, and stop short of one end or both. */
export function endsCause(marginals: Marginal[]): Cause | undefined {
  const failing = marginals.filter(({ fails }) => fails);
  const short = failing.filter((marginal) => Math.max(...unreached(marginal)) > 0);
  if (short.length === 0 || short[0].least === short[0].most) return undefined;
  const [marginal] = short;
  const holds = (hypothesis: (marginal: Marginal) => Cdf): boolean =>
    failing.every((one) => explains(one, hypothesis(one)));
  const seen = [reachEvidence(marginal)];
  const [below, above] = unreached(marginal);
  const pile = frequencyOf(marginal, above >= below ? marginal.most : marginal.least);
  if (pile.differs && holds(clamped)) {
    const evidence = { phrase: 'diagnosis-seen.frequency', figures: { ...pile } };
    return causeOn(marginal, 'clamped', [...seen, evidence]);
  }
  if (holds(folded)) return causeOn(marginal, 'side-missing', seen);
  if (!holds(cut)) return undefined;
  return causeOn(marginal, Math.max(below, above) > SIDE ? 'side-missing' : 'tail-cut', seen);
}

/** One sign never comes out, whatever else is wrong. */
export function signCause(marginals: Marginal[]): Cause | undefined {
  const lacksSign = (marginal: Marginal): boolean => {
    const [below, above] = unreached(marginal);
    const nearZero = (end: number): boolean =>
      Math.abs(end) < 0.01 * (marginal.most - marginal.least);
    return (nearZero(marginal.least) && below > SIDE) || (nearZero(marginal.most) && above > SIDE);
  };
  const failing = marginals.filter(({ fails }) => fails);
  if (!failing.every(lacksSign)) return undefined;
  return causeOn(failing[0], 'side-missing', [reachEvidence(failing[0])]);
}
