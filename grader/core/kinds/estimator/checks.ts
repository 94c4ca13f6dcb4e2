import type { Manifest } from '../../common/exercise';
import { normalCdf } from '../../math';
import type { EstimateBatch } from '../../sandbox/task';
import { mostSurprising } from '../../statistics/bounds';
import { column, type Moments, sum, summarise } from '../../statistics/sample';
import type { Check, Subtest } from '../check';
import { spreadAbove, varianceGoalCheck } from './goal';
import { intervalChecks } from './intervals';
import { type EstimateKey, standardSd } from './key';
import { negligible, OVERFLOW } from './truth';
import { budgetChecks, effortCheck } from './work';

// A ratio estimator is biased by under sd/√n, which is of order 1/n. Three times that is allowed.
const BIAS_ALLOWANCE = 3;
/** Variants of one estimator differ by terms of order 1/n, far less than this factor on the sd. */
export const SPREAD_ALLOWANCE = 1.1;

/** What an exercise says of the method. */
export type Method = Pick<Manifest, 'maxEvaluations' | 'maxWork' | 'variance'>;

/** Judges replicates at n and at 4n. Each test allows a margin, and asks if it is exceeded. */
export function measureEstimator(
  atN: EstimateBatch,
  atFourN: EstimateBatch,
  key: EstimateKey,
  method: Method,
): Check[] {
  const [values, later] = [atN, atFourN].map((batch) => column(batch.values, 3, 0));
  const isImpossible = (value: number): boolean => !(Math.abs(value) < OVERFLOW);
  const impossible = values.find(isImpossible) ?? later.find(isImpossible);
  const violated = impossible !== undefined;
  const data = { point: [impossible], isFinite: false };
  const support: Check = { id: 'support', criterion: 'estimate', violated, data };
  if (violated) return [support];
  const spread = summarise(values);
  const laterSpread = summarise(later);
  const bias = mostSurprising([biasTest(spread, 1, key), biasTest(laterSpread, 4, key)])!;
  const checks: Check[] = [
    support,
    effortCheck(atN),
    { id: 'bias', criterion: 'estimate', ...bias },
    rateCheck(spread, laterSpread, key),
    ...(key.goal
      ? [varianceGoalCheck(spread, laterSpread, key.goal, key.n)]
      : methodChecks(spread, key, method)),
    ...budgetChecks(atN, key, method),
    ...(key.isBare ? [] : intervalChecks(atN, key, key.intervals)),
  ];
  return checks.map((check) => ({ ...check, sampleSize: atN.count }));
}

/** A lattice may gain unevenly with n, so under a goal it is enough to keep within that goal at 4n. */
function rateCheck(spread: Moments, later: Moments, key: EstimateKey): Check {
  const test = spreadTest(later, spread, 0.5, key);
  const ofGoal = key.goal ? spreadAbove(later, 0.5 * SPREAD_ALLOWANCE * key.goal.sd) : 0;
  return { id: 'rate', criterion: 'estimate', ...test, pValue: Math.max(test.pValue, ofGoal) };
}

function methodChecks(spread: Moments, key: EstimateKey, { variance }: Method): Check[] {
  return [
    { id: 'variance', criterion: 'method', ...spreadTest(spread, key, 1, key) },
    ...(variance === 'equal' ? [sameMethodCheck(spread, key)] : []),
  ];
}

/** The bias that an estimator may have at `factor` times n. */
export function allowedBias(key: EstimateKey, factor: number = 1): number {
  return (BIAS_ALLOWANCE * standardSd(key)) / Math.sqrt(key.n) / factor + negligible(key);
}

function biasTest({ mean, sd, size }: Moments, factor: number, key: EstimateKey): Subtest {
  const error = Math.hypot(sd / Math.sqrt(size), key.valueError);
  const excess = Math.abs(mean - key.value) - allowedBias(key, factor);
  const pValue = excess <= 0 ? 1 : 2 * normalCdf(-excess / error);
  return { statistic: mean, pValue, data: { mean, value: key.value, n: key.n * factor } };
}

// A mean of few estimates can be skewed, so their spread is taken to be this much more than it is.
export const SPREAD_ROOM = 1.2;

/** The test of bias for a few estimates, whose standard deviation `sd` is known from elsewhere. */
export function centreCheck({ values, count }: EstimateBatch, key: EstimateKey, sd: number): Check {
  const excess = Math.abs(sum(column(values, 3, 0)) / count - key.value) - allowedBias(key);
  const error = Math.hypot((SPREAD_ROOM * sd) / Math.sqrt(count), key.valueError);
  const pValue = excess <= 0 ? 1 : 2 * normalCdf(-excess / error) || 0;
  return { id: 'bias', criterion: 'estimate', pValue, data: {} };
}

type Spread = Pick<Moments, 'sd' | 'logSdError'>;

function spreadTest(seen: Spread, other: Spread, expected: number, key: EstimateKey): Subtest {
  const ratio = seen.sd / other.sd;
  const excess = Math.log(ratio / (expected * SPREAD_ALLOWANCE));
  const z = excess / Math.hypot(seen.logSdError, other.logSdError);
  const pValue = seen.sd <= negligible(key) ? 1 : normalCdf(-z);
  return { statistic: ratio, pValue, data: { ratio, sd: seen.sd, otherSd: other.sd, n: key.n } };
}

/** Where one method is asked for, a much smaller spread shows that another was used. */
function sameMethodCheck(seen: Spread, key: EstimateKey): Check {
  const { pValue } = spreadTest(key, seen, 1, key);
  const ratio = seen.sd / key.sd;
  const data = { ratio, sd: seen.sd, otherSd: key.sd };
  return { id: 'same-method', criterion: 'method', statistic: ratio, pValue, data };
}
