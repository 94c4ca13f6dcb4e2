import { summarise } from '../../statistics/sample';
import { normalCdf } from '../../math';
import { CaseRunner } from '../../sandbox/case-runner';
import type { EstimateBatch, EstimateTask } from '../../sandbox/task';
import { column, sum } from '../../statistics/sample';
import type { Check } from '../check';
import type { Approach, QuickTest } from '../kind';
import { meets } from '../observation';
import { isNear, measurementsAgree } from '../shared/agreement';
import { negligible, NORMAL_QUANTILE } from './checks';
import type { EstimatorObservation } from './examine';
import type { EstimateKey } from './key';
import { estimatorCases } from './replicates';

// What the slip search and partial marking ask of an estimator.

// These see a bias of 5, 1.5 and 0.5 standard deviations.
const QUICK_REPLICATES = [1, 10, 100];
// One estimate can be skewed, so its spread is taken to be this much more than the reference's.
const SPREAD_ROOM = 1.2;
// An honest half-width is within this share of 1.96 sd on average, and one alone within a factor.
const WIDTH_ROOM = { average: 0.08, single: 3 };
// Ten estimates of the reference's spread show less than half of it once in a hundred.
const BETTER_SPREAD = 0.5;

export function quickEstimateTests(
  runner: CaseRunner,
  key: EstimateKey,
): QuickTest<EstimateTask>[] {
  return QUICK_REPLICATES.map((count) => ({
    task: runner.estimateTask(`quick ${count}`, count, key.n),
    points: count * key.n,
    checksOf: (batch) => [centreCheck(batch, key), widthCheck(batch, key)],
  }));
}

function centreCheck({ values, count }: EstimateBatch, key: EstimateKey): Check {
  const mean = sum(column(values, 3, 0)) / count;
  const error = Math.hypot(
    (SPREAD_ROOM * key.sd) / Math.sqrt(count),
    key.valueError,
    negligible(key),
  );
  const pValue = mean === key.value ? 1 : 2 * normalCdf(-Math.abs(mean - key.value) / error) || 0;
  return { id: 'bias', criterion: 'estimate', pValue, data: {} };
}

/** Widths vary far less than estimates do, so a few are enough to compare with the reference's spread. */
function widthCheck({ values, count }: EstimateBatch, key: EstimateKey): Check {
  const estimates = column(values, 3, 0);
  const lows = column(values, 3, 1);
  const highs = column(values, 3, 2);
  const verdict = (holds: boolean): Check => ({
    id: 'width',
    criterion: 'interval',
    violated: !holds,
    data: {},
  });
  const slack = negligible(key);
  const isOrdered = estimates.every(
    (value, at) => lows[at] - slack <= value && value <= highs[at] + slack,
  );
  if (!isOrdered || key.sd <= slack) return verdict(isOrdered);
  const ratios = highs.map((high, at) => (high - lows[at]) / (2 * NORMAL_QUANTILE * key.sd));
  if (count === 1) return verdict(ratios[0] < WIDTH_ROOM.single);

  const squares = summarise(ratios.map((ratio) => ratio * ratio));
  const width = {
    value: Math.sqrt(squares.mean),
    error: squares.sd / (2 * Math.sqrt(squares.mean * count)),
  };
  const { sd, logSdError } = summarise(estimates);
  const own = { value: sd / key.sd, error: (logSdError * sd) / key.sd };
  const spreads = [
    { value: 1, error: key.logSdError },
    ...(own.value < BETTER_SPREAD ? [own] : []),
  ];
  return verdict(
    spreads.some((spread) => measurementsAgree(width, spread, WIDTH_ROOM.average * spread.value)),
  );
}

// An estimate of the right quantity with one factor or term wrong is seldom further off than this.
const RELATED_ERROR = 0.5;

export function estimateApproach(observations: EstimatorObservation[]): Approach {
  if (observations.every((one) => meets(one, 'estimate'))) {
    return observations.every((one) => meets(one, 'method')) ? 'genuine' : 'otherMethod';
  }
  const related = estimatorCases(observations).filter(
    ({ on, atN, key }) => meets(on, 'estimate') || isNear(atN.mean.value, key.value, RELATED_ERROR),
  );
  return 2 * related.length > observations.length ? 'genuine' : 'unrelated';
}
