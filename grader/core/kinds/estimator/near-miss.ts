import type { CaseRunner } from '../../sandbox/case-runner';
import type { EstimateBatch, EstimateTask } from '../../sandbox/task';
import { binomialAtMost } from '../../statistics/binomial-tails';
import { sum, summarise } from '../../statistics/sample';
import type { Check } from '../check';
import type { Approach, QuickTest } from '../kind';
import { firstFailure, meets } from '../observation';
import { isNear, type Measurement, measurementsAgree } from '../shared/agreement';
import { columnsOf } from './batch';
import { centreCheck, SPREAD_ALLOWANCE, SPREAD_ROOM } from './checks';
import type { EstimatorObservation } from './examine-estimates';
import { spreadAbove } from './goal';
import { NORMAL_QUANTILE, shapeCheck, widestRatio, WIDTH } from './intervals';
import { type EstimateKey, standardSd } from './key';
import { estimatorCases } from './replicates';
import { negligible } from './truth';
import { budgetChecks } from './work';

// What the slip search and partial marking ask of an estimator.

// These see a bias of 5, 1.5, 0.5 and 0.15 standard deviations.
const QUICK_REPLICATES = [1, 10, 100, 1000];
// The least n that an exercise may ask for. It sees a gross error in a tenth of the time.
const ROUGH_N = 20;
// One honest half-width alone is within this factor of 1.96 sd.
const SINGLE_WIDTH_ROOM = 3;
// An interval from Student's law on five batches is honest, and this much wider.
const STUDENT_WIDTH = 1.42;
// Textbook intervals cover more than this, even where n is too small for them.
const LEAST_COVERAGE = 0.88;

export function quickEstimateTests(
  runner: CaseRunner,
  ofReference: EstimateKey,
): QuickTest<EstimateTask>[] {
  const key = { ...ofReference, sd: standardSd(ofReference) };
  const roughKey = { ...key, sd: key.sd * Math.sqrt(key.n / ROUGH_N) };
  const rough: QuickTest<EstimateTask> = {
    task: runner.estimateTask('rough', 1, ROUGH_N),
    points: ROUGH_N,
    isRough: true,
    checksOf: (batch) => [centreCheck(batch, roughKey, roughKey.sd)],
  };
  const tests = QUICK_REPLICATES.map((count): QuickTest<EstimateTask> => ({
    task: runner.estimateTask(`quick ${count}`, count, key.n),
    points: count * key.n,
    distanceOf: (batch) => distanceOf(batch, key),
    checksOf: (batch) => [
      centreCheck(batch, key, key.sd),
      ...(key.isBare ? spreadChecks(batch, key) : quickIntervalChecks(batch, key)),
      // A table that is built once weighs too much on a few estimates.
      ...(count >= QUICK_REPLICATES[2] ? budgetChecks(batch, key, runner.manifest) : []),
    ],
  }));
  // An open method may need a large n, as ten shifts of a point set do.
  if (key.goal) return tests;
  // A width that fits by chance at one n does not halve at 4n.
  const laterKey = { ...key, n: 4 * key.n, sd: key.sd / 2 };
  const later: QuickTest<EstimateTask> = {
    task: runner.estimateTask('quick 4n', QUICK_REPLICATES[1], laterKey.n),
    points: QUICK_REPLICATES[1] * laterKey.n,
    checksOf: (batch) => (key.isBare ? [] : quickIntervalChecks(batch, laterKey)),
  };
  return [rough, ...tests.toSpliced(2, 0, later)];
}

function quickIntervalChecks(batch: EstimateBatch, key: EstimateKey): Check[] {
  const violated = !mayBeHonest(batch, key);
  return [{ id: 'width', criterion: 'interval', violated, data: {} }, coverageCheck(batch, key)];
}

/** Where no interval announces the spread, it takes a hundred estimates to see. */
function spreadChecks(batch: EstimateBatch, key: EstimateKey): Check[] {
  if (batch.count < QUICK_REPLICATES[2]) return [];
  const most = SPREAD_ROOM * key.sd + negligible(key);
  const pValue = spreadAbove(summarise(columnsOf(batch).estimates), most) || 0;
  return [{ id: 'variance', criterion: key.goal ? 'goal' : 'method', pValue, data: {} }];
}

// An error of e⁵, some 150 standard deviations, or a width that is wrong by that factor, is gross.
const GROSS_LOG = 5;

/** How far the estimates are from the value, and the widths from the reference's, in logarithms. */
function distanceOf(batch: EstimateBatch, key: EstimateKey): number {
  const { estimates, lows, highs } = columnsOf(batch);
  const sd = Math.max(key.sd, negligible(key));
  const bias = Math.abs(sum(estimates) / batch.count - key.value) / sd;
  const width = key.isBare
    ? 1
    : (sum(highs) - sum(lows)) / batch.count / (2 * NORMAL_QUANTILE * sd);
  return (Math.log1p(bias) + Math.min(GROSS_LOG, Math.abs(Math.log(Math.abs(width))))) / GROSS_LOG;
}

/** Sees an interval of the right width that is not centred. It asks for less than any exercise does. */
function coverageCheck(batch: EstimateBatch, key: EstimateKey): Check {
  const { estimates, lows, highs } = columnsOf(batch);
  const mean = sum(estimates) / batch.count;
  const slack = negligible(key);
  const covered = lows.filter((low, at) => low - slack <= mean && mean <= highs[at] + slack).length;
  return {
    id: 'coverage',
    criterion: 'interval',
    pValue: binomialAtMost(covered, batch.count, LEAST_COVERAGE),
    data: {},
  };
}

/** Whether the intervals may suit the spread: the reference's, or else the answer's own. */
function mayBeHonest(batch: EstimateBatch, key: EstimateKey): boolean {
  if (shapeCheck(batch, key).violated) return false;
  if (key.sd <= negligible(key)) return true;
  const { estimates, lows, highs } = columnsOf(batch);
  const ratios = highs.map((high, at) => (high - lows[at]) / (2 * NORMAL_QUANTILE * key.sd));
  if (batch.count === 1) return ratios[0] < SINGLE_WIDTH_ROOM;

  const own = summarise(estimates);
  if (own.sd <= negligible(key)) return true;
  const squares = summarise(ratios.map((ratio) => ratio * ratio));
  if (!(squares.mean > 0)) return false;
  const logWidth = {
    value: Math.log(squares.mean) / 2,
    error: squares.sd / (2 * squares.mean * Math.sqrt(batch.count)),
  };
  const suits = (logSpread: Measurement, least: number, most: number): boolean => {
    const middle = { ...logSpread, value: logSpread.value + Math.log(least * most) / 2 };
    return measurementsAgree(logWidth, middle, Math.log(most / least) / 2);
  };
  // Widths from a few batches vary by a quarter or more. Those from all the points vary far less.
  const widths = summarise(ratios);
  const most = Math.max(
    widestRatio(key.intervals),
    Math.min(STUDENT_WIDTH, 1 + widths.sd / widths.mean),
  );
  const theirs = { value: 0, error: key.logSdError };
  // A better method has a narrower interval than the reference's, and a worse one a wider.
  const isPossible = logWidth.value < 0 || suits(theirs, WIDTH.least, most * SPREAD_ALLOWANCE);
  const ownSpread = { value: Math.log(own.sd / key.sd), error: own.logSdError };
  return isPossible && suits(ownSpread, WIDTH.least, most);
}

// An estimate of the right quantity with one factor or term wrong is seldom further off than this.
const RELATED_ERROR = 0.5;

export function estimateApproach(observations: EstimatorObservation[]): Approach {
  // An open problem asks for no method, so none can be the wrong one.
  if (!observations[0].key.estimates.goal && firstFailure(observations, 'budget'))
    return 'otherMethod';
  if (observations.every((one) => meets(one, 'estimate'))) {
    return observations.every((one) => meets(one, 'method')) ? 'genuine' : 'otherMethod';
  }
  const related = estimatorCases(observations).filter(
    ({ on, atN, key }) => meets(on, 'estimate') || isNear(atN.mean.value, key.value, RELATED_ERROR),
  );
  return 2 * related.length > observations.length ? 'genuine' : 'unrelated';
}
