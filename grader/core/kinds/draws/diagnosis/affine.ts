import { quantileOf } from '../../../statistics/sample';
import { isNear } from '../../shared/agreement';
import type { Cause, Evidence } from '../../shared/cause';
import { commonValue, trackedExpression } from '../../shared/tracking';
import { causeOn, clearestEvidence } from './contrast';
import { explains, minimise, misfitOf } from './hypothesis';
import type { Cdf, Marginal } from './marginal';

/** x ↦ factor · x + shift. */
interface Line {
  factor: number;
  shift: number;
}

/** Lines that differ by one number, and the number that sends one value to another. */
interface Family {
  line(amount: number, marginal: Marginal): Line;
  amount(from: number, to: number, marginal: Marginal): number;
  /** Whether the amount is a factor, not a length. */
  isRatio: boolean;
  /** Whether its lines reverse the order of the values. */
  turns: boolean;
}

const scaling = (centreOf: (marginal: Marginal) => number, turns: boolean = false): Family => ({
  line: (factor, marginal) => ({ factor, shift: centreOf(marginal) * (1 - factor) }),
  amount: (from, to, marginal) => (to - centreOf(marginal)) / (from - centreOf(marginal)),
  isRatio: true,
  turns,
});
const sliding = (factor: number): Family => ({
  line: (shift) => ({ factor, shift }),
  amount: (from, to) => to - factor * from,
  isRatio: false,
  turns: factor < 0,
});
const FAMILIES = {
  shifted: sliding(1),
  mirrored: sliding(-1),
  scaled: scaling(() => 0),
  negated: scaling(() => 0, true),
  stretched: scaling(({ expected }) => (expected.quantile(0.2) + expected.quantile(0.8)) / 2),
};

function imageOf({ expected: { cdf } }: Marginal, { factor, shift }: Line): Cdf {
  // Just below the point, so that an atom on an edge stays in its cell when it is mirrored.
  const before = (x: number): number => x - 1e-12 * Math.abs(x) - Number.MIN_VALUE;
  return (x) => (factor > 0 ? cdf((x - shift) / factor) : 1 - cdf(before((x - shift) / factor)));
}

// Quantiles that give first guesses. On a discrete law one of them is usually exact.
const LEVELS = [0.003, 0.1, 0.3, 0.55, 0.8, 0.997];
// A first guess is within this share of the spread.
const REACH = 0.1;

const spreadOf = (marginal: Marginal): number =>
  quantileOf(marginal.sorted, 0.9) - quantileOf(marginal.sorted, 0.1);

function fitAmount(marginal: Marginal, family: Family): number {
  const { quantile, isDiscrete } = marginal.expected;
  const cost = (amount: number): number =>
    misfitOf(marginal, imageOf(marginal, family.line(amount, marginal)));
  const hasRightSign = (amount: number): boolean =>
    !family.isRatio || (family.turns ? amount < 0 : amount >= 0);
  const guesses = LEVELS.map((level) =>
    family.amount(
      quantile(level),
      quantileOf(marginal.sorted, family.turns ? 1 - level : level),
      marginal,
    ),
  ).filter((amount) => Number.isFinite(amount) && hasRightSign(amount));
  const costs = guesses.map(cost);
  const guess = guesses[costs.indexOf(Math.min(...costs))] ?? NaN;
  if (isDiscrete || Number.isNaN(guess)) return guess;
  const reach = REACH * (family.isRatio ? Math.abs(guess) : spreadOf(marginal));
  const refined = minimise(cost, guess - reach, guess + reach);
  return cost(refined) < cost(guess) ? refined : guess;
}

/** Whether every failing case shows the right law moved by a line of this family. */
export function movedCause(marginals: Marginal[], kind: keyof typeof FAMILIES): Cause | undefined {
  const family = FAMILIES[kind];
  const suits = (amount: number, index: number): boolean =>
    explains(marginals[index], imageOf(marginals[index], family.line(amount, marginals[index])));
  const amounts = marginals.map(() => NaN);
  for (const [index, marginal] of marginals.entries()) {
    if (!marginal.fails) continue;
    amounts[index] = fitAmount(marginal, family);
    if (!suits(amounts[index], index)) return undefined;
  }
  const index = marginals.findIndex(({ fails }) => fails);
  const marginal = marginals[index];
  const common = commonValue(amounts, suits);
  const cases = marginals.map(({ on }) => on.case.params);
  const tracks = common === undefined && trackedExpression(cases, suits, marginal.coordinate);
  // A round number is only the likelier figure if it is next to the measured one.
  const amount = common && isNear(amounts[index], common, 0.005) ? common : amounts[index];
  const seen: Evidence[] = [clearestEvidence(marginal)];
  if (kind === 'mirrored') return causeOn(marginal, kind, seen);
  const phrase = family.isRatio ? 'diagnosis-seen.factor' : 'diagnosis-seen.shift';
  seen.push({ phrase, figures: { amount } });
  const terms = { tracks, isConstant: common !== undefined && marginals.length > 1 };
  if (kind !== 'shifted')
    return causeOn(marginal, kind === 'negated' ? 'scaled' : kind, seen, terms);
  const isByOne = amounts.every((one) => Number.isNaN(one) || isNear(Math.abs(one), 1, 1e-9));
  return causeOn(marginal, isByOne ? 'shifted-by-one' : kind, seen, terms);
}

/** The same for any rising line, found by moving the images of two quantiles in turn. */
export function lineCause(marginals: Marginal[]): Cause | undefined {
  // A law of one value fixes no line.
  const failing = marginals.filter(({ fails, expected }) => fails && expected.sd > 0);
  if (failing.length === 0) return undefined;
  const lines: Line[] = [];
  for (const marginal of failing) {
    lines.push(fitLine(marginal));
    if (!explains(marginal, imageOf(marginal, lines.at(-1)!))) return undefined;
  }
  const index = Math.max(
    0,
    lines.findIndex(({ factor }) => !isNear(factor, 1, 0.02)),
  );
  const evidence = { phrase: 'diagnosis-seen.line', figures: { ...lines[index] } };
  return causeOn(failing[index], 'shifted-and-scaled', [
    clearestEvidence(failing[index]),
    evidence,
  ]);
}

function fitLine(marginal: Marginal): Line {
  const { law, quantile, isDiscrete, atoms } = marginal.expected;
  // An end of the support is the most precise anchor there is.
  const ends = law ? [law.low, law.high] : isDiscrete ? [atoms[0], atoms[atoms.length - 1]] : [];
  const isEnd = [0, 1].map((side) => Number.isFinite(ends[side]));
  const from = [0.15, 0.85].map((level, side) => (isEnd[side] ? ends[side] : quantile(level)));
  const to = [
    isEnd[0] ? marginal.least : quantileOf(marginal.sorted, 0.15),
    isEnd[1] ? marginal.most : quantileOf(marginal.sorted, 0.85),
  ];
  const through = ([low, high]: number[]): Line => {
    const factor = (high - low) / (from[1] - from[0]);
    return { factor, shift: low - factor * from[0] };
  };
  const reach = REACH * spreadOf(marginal);
  for (const side of isDiscrete ? [] : [0, 1, 0, 1]) {
    const cost = (image: number): number =>
      misfitOf(marginal, imageOf(marginal, through(to.with(side, image))));
    to[side] = minimise(cost, to[side] - reach, to[side] + reach);
  }
  return through(to);
}
