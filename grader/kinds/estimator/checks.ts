import { normalCdf } from '../../math';
import type { EstimateBatch } from '../../sandbox/task';
import { binomialAtLeast, binomialAtMost } from '../../statistics/binomial-tails';
import { mostSurprising, twoSided } from '../../statistics/bounds';
import { column, type Moments, summarise } from '../../statistics/sample';
import type { Check, Subtest } from '../check';
import type { EstimateKey } from './key';

/** Leaves 5% in the two tails together. */
export const NORMAL_QUANTILE = 1.959964;
// A ratio estimator is biased by under sd/√n, which is of order 1/n. Three times that is allowed.
const BIAS_ALLOWANCE = 3;
// Textbook intervals cover 95% only in the limit. A 90% interval is well outside these.
const COVERAGE = { least: 0.935, nominal: 0.95, most: 0.965 };
// Half-width over 1.96 sd. Using 2 for 1.96 gives 1.02; a 90% interval 0.84; a 99% one 1.31.
const WIDTH = { least: 0.95, most: 1.1 };
// Variants of one estimator differ by terms of order 1/n, far less than this factor on the sd.
const SPREAD_ALLOWANCE = 1.1;
// Antithetic pairs and the like need fewer uniforms than points, but never this few steps in all.
const LEAST_EFFORT_PER_POINT = 0.25;
// A value that is the reference's mean is off by more standard errors than this once in 10¹¹.
const VALUE_DOUBT = 7;
// Summaries take fourth powers, so a larger number is as good as infinite.
const OVERFLOW = 1e60;

/** Judges replicates at n and at 4n. Each test allows a margin, and asks if it is exceeded. */
export function measureEstimator(
  atN: EstimateBatch,
  atFourN: EstimateBatch,
  key: EstimateKey,
): Check[] {
  const [values, later] = [atN, atFourN].map((batch) => column(batch.values, 3, 0));
  const impossible = [...values, ...later].find((value) => !(Math.abs(value) < OVERFLOW));
  const violated = impossible !== undefined;
  const data = { point: [impossible], isFinite: false };
  const support: Check = { id: 'support', criterion: 'estimate', violated, data };
  if (violated) return [support];
  const spread = summarise(values);
  const laterSpread = summarise(later);
  const perEstimate = atN.effort / atN.count;
  const effort = {
    statistic: perEstimate,
    violated: perEstimate < LEAST_EFFORT_PER_POINT * atN.n,
    data: { perEstimate, n: atN.n },
  };
  const bias = mostSurprising([biasTest(spread, 1, key), biasTest(laterSpread, 4, key)])!;
  const checks: Check[] = [
    support,
    { id: 'effort', criterion: 'estimate', ...effort },
    { id: 'bias', criterion: 'estimate', ...bias },
    { id: 'rate', criterion: 'estimate', ...spreadTest(laterSpread, spread, 0.5, key) },
    { id: 'variance', criterion: 'method', ...spreadTest(spread, key, 1, key) },
    ...intervalChecks(atN, spread, key),
  ];
  return checks.map((check) => ({ ...check, sampleSize: atN.count }));
}

/** Differences below this are rounding, as when an estimator is exact. */
export const negligible = (key: EstimateKey): number => 1e-10 * Math.abs(key.value);

function biasTest({ mean, sd, size }: Moments, factor: number, key: EstimateKey): Subtest {
  const allowance = (BIAS_ALLOWANCE * key.sd) / Math.sqrt(key.n) / factor + negligible(key);
  const error = Math.hypot(sd / Math.sqrt(size), key.valueError);
  const excess = Math.abs(mean - key.value) - allowance;
  const pValue = excess <= 0 ? 1 : 2 * normalCdf(-excess / error);
  return { statistic: mean, pValue, data: { mean, value: key.value, n: key.n * factor } };
}

type Spread = Pick<Moments, 'sd' | 'logSdError'>;

function spreadTest(seen: Spread, other: Spread, expected: number, key: EstimateKey): Subtest {
  const ratio = seen.sd / other.sd;
  const excess = Math.log(ratio / (expected * SPREAD_ALLOWANCE));
  const z = excess / Math.hypot(seen.logSdError, other.logSdError);
  const pValue = seen.sd <= negligible(key) ? 1 : normalCdf(-z);
  return { statistic: ratio, pValue, data: { ratio, sd: seen.sd, otherSd: other.sd, n: key.n } };
}

function intervalChecks(batch: EstimateBatch, spread: Moments, key: EstimateKey): Check[] {
  const [values, lows, highs] = [0, 1, 2].map((index) => column(batch.values, 3, index));
  const slack = negligible(key);
  const holds = (value: number, row: number): boolean =>
    lows[row] - slack <= value && value <= highs[row] + slack;
  const row = values.findIndex(
    (value, at) => !holds(value, at) || highs[at] - lows[at] >= OVERFLOW,
  );
  const example = { value: values[row], low: lows[row], high: highs[row] };
  const criterion = 'interval';
  const shape: Check = { id: 'interval-shape', criterion, violated: row >= 0, data: example };
  if (shape.violated) return [shape];

  const size = batch.count;
  const covering = (target: number): number => values.filter((_, at) => holds(target, at)).length;
  // An honest interval may be narrower than the doubt about the value, and need only meet that.
  const doubt = slack + VALUE_DOUBT * key.valueError;
  const covered = lows.filter(
    (low, at) => low - doubt <= key.value && key.value <= highs[at] + doubt,
  ).length;
  const coverage = {
    statistic: covered / size,
    pValue: binomialAtMost(covered, size, COVERAGE.least),
    data: { share: covered / size },
  };
  const halfWidths = highs.map((high, at) => (high - lows[at]) / 2);
  const width = spread.sd > slack ? [widthTest(halfWidths, spread, covering(spread.mean))] : [];
  return [
    shape,
    { id: 'coverage', criterion, ...coverage },
    ...width.map((test): Check => ({ id: 'width', criterion, ...test })),
  ];
}

/**
 * An interval is the wrong width only if its size and its coverage both say so: one from Student's
 * law on a few batches is wider, yet honest. Coverage is of the mean, so that bias plays no part.
 */
function widthTest(halfWidths: Float64Array, spread: Moments, covered: number): Subtest {
  const squares = summarise(halfWidths.map((half) => half * half));
  const { size } = squares;
  const ratio = Math.sqrt(squares.mean) / (NORMAL_QUANTILE * spread.sd);
  const error = Math.hypot(
    spread.logSdError,
    squares.sd / (2 * squares.mean * Math.sqrt(size)) || 0,
  );
  const narrow = Math.max(
    normalCdf(Math.log(ratio / WIDTH.least) / error),
    binomialAtMost(covered, size, COVERAGE.nominal),
  );
  const wide = Math.max(
    normalCdf(-Math.log(ratio / WIDTH.most) / error),
    binomialAtLeast(covered, size, COVERAGE.most),
  );
  const data = { ratio, tooNarrow: ratio < 1, share: covered / size };
  return { statistic: ratio, pValue: twoSided(narrow, wide), data };
}
