import { isModerate } from '../../statistics/cells/points';
import { failureOf, firstFailure } from '../observation';
import { type Measurement, measurementsAgree } from '../shared/agreement';
import { type Cause, type CostedCause, costing } from '../shared/cause';
import { memoryCause, missedGoalCause, standingOn } from '../shared/goal';
import { reuseCause } from '../shared/reuse';
import { streamCause } from '../shared/stream';
import { commonValue, trackedExpression } from '../shared/tracking';
import type { EstimatorObservation } from './examine-estimates';
import { gainEvidence } from './gain';
import { intervalCause } from './interval-diagnosis';
import { conditionsOf, type EstimatorCase, estimatorCases, ratioOf } from './replicates';

/** Why an estimator failed, the leading cause first. */
export function estimateCauses(observations: EstimatorObservation[]): CostedCause[] {
  const cases = estimatorCases(observations);
  const fatal = notFiniteCause(observations, cases) ?? noSimulationCause(observations, cases);
  if (fatal) return costing('estimate', fatal);
  // What is kept from earlier calls is also kept from other parameters, so it is named instead.
  const staleCause = memoryCause(observations) ? undefined : reuseCause(observations);
  const estimate = biasCause(cases) ?? rateCause(cases) ?? staleCause;
  // The variance of an estimate of something else says nothing.
  const method = estimate
    ? undefined
    : (otherMethodCause(observations) ??
      varianceCause(cases) ??
      memoryCause(observations) ??
      missedGoalCause('variance-over-goal', observations, standingOn));
  const interval = intervalCause(cases, estimate !== undefined);
  return [
    ...costing('estimate', estimate),
    ...costing(cases[0].key.goal ? 'goal' : 'method', method),
    ...costing('interval', interval),
  ];
}

function notFiniteCause(
  observations: EstimatorObservation[],
  cases: EstimatorCase[],
): Cause | undefined {
  const on = observations.find(
    (one) => failureOf(one, 'support') || !cases.some((current) => current.on === one),
  );
  if (!on) return undefined;
  const { atN, atFourN } = on.estimates;
  const wild = [...atN.values, ...atFourN.values].find(
    (value, at) => at % 3 === 0 && !isModerate(value * value),
  );
  const point = failureOf(on, 'support')?.data.point ?? [wild];
  const seen = [{ phrase: 'diagnosis-seen.estimateNotFinite', figures: { point } }];
  return { id: 'estimate-not-finite', on, seen };
}

// A spread this much under the reference's, with next to no work, is not that of a simulation.
const TOO_STEADY = 0.1;

function noSimulationCause(
  observations: EstimatorObservation[],
  cases: EstimatorCase[],
): Cause | undefined {
  const stream = streamCause(observations, constantEstimateCause);
  const idle = cases.find(({ on }) => failureOf(on, 'effort'));
  if (!idle) return stream;
  const { on, atN, key } = idle;
  const seen = [{ phrase: 'diagnosis-seen.effort', figures: failureOf(on, 'effort')!.data }];
  const isRight = !failureOf(on, 'bias');
  if (isRight && atN.sd.value < TOO_STEADY * key.sd) return { id: 'known-answer', on, seen };
  return stream ?? { id: ignoresN(idle) ? 'n-ignored' : 'too-little-work', on, seen };
}

function constantEstimateCause(observations: EstimatorObservation[]): Cause | undefined {
  const on = firstFailure(observations, 'stream')?.on;
  if (!on) return undefined;
  const figures = { value: on.estimates.atN.values[0] };
  return {
    id: 'constant-estimate',
    on,
    seen: [{ phrase: 'diagnosis-seen.sameEstimate', figures }],
  };
}

function ignoresN({ atN, atFourN }: EstimatorCase): boolean {
  return measurementsAgree(ratioOf(atFourN.sd, atN.sd), { value: 1, error: 0 });
}

function rateCause(cases: EstimatorCase[]): Cause | undefined {
  const slow = cases.filter(({ on }) => failureOf(on, 'rate'));
  if (slow.length === 0) return undefined;
  const { on } = slow[0];
  const seen = [{ phrase: 'diagnosis-seen.rate', figures: failureOf(on, 'rate')!.data }];
  return { id: slow.every(ignoresN) ? 'n-ignored' : 'slow-convergence', on, seen };
}

/** The estimate is precise enough, but by more work or by another method. */
function otherMethodCause(observations: EstimatorObservation[]): Cause | undefined {
  const costly = firstFailure(observations, 'budget');
  if (costly) {
    const seen = [{ phrase: 'diagnosis-seen.budget', figures: costly.data }];
    return { id: 'over-budget', on: costly.on, seen };
  }
  const steady = firstFailure(observations, 'same-method');
  if (!steady) return undefined;
  const seen = [{ phrase: 'diagnosis-seen.smallVariance', figures: steady.data }];
  return { id: 'other-estimator', on: steady.on, seen };
}

function varianceCause(cases: EstimatorCase[]): Cause | undefined {
  const failure = firstFailure(
    cases.map(({ on }) => on),
    'variance',
  );
  if (!failure) return undefined;
  const { on, data } = failure;
  const figures = { ...data, share: 1 / (data.ratio as number) ** 2 };
  const seen = [...gainEvidence(on), { phrase: 'diagnosis-seen.variance', figures }];
  return { id: 'variance-too-large', on, seen };
}

const CHANGES: { id: string; apply(value: number): number }[] = [
  { id: 'estimate-negated', apply: (value) => -value },
  { id: 'estimate-inverted', apply: (value) => 1 / value },
  { id: 'estimate-complemented', apply: (value) => 1 - value },
];

/** What the estimates converge to, if that is not the true value. */
function biasCause(cases: EstimatorCase[]): Cause | undefined {
  const current = cases.find(({ on }) => failureOf(on, 'bias'));
  if (!current) return undefined;
  const evidence = { phrase: 'diagnosis-seen.bias', figures: failureOf(current.on, 'bias')!.data };
  const cause = (id: string, terms = {}, ...more: Cause['seen']): Cause => {
    return { id, on: current.on, seen: [evidence, ...more], terms };
  };
  // Batches at n and at 4n, for each run in turn.
  const batches = cases.flatMap(({ key, atN, atFourN }) =>
    [atN, atFourN].map((batch, index) => ({ key, n: key.n * 4 ** index, ...batch })),
  );
  const tendsTo = (change: (value: number) => number, index: number): boolean => {
    const { key, n, mean, sd } = batches[index];
    const value = change(key.value);
    const error = Math.abs(change(key.value + key.valueError) - value);
    // A ratio estimator has a bias of its own, of up to sd/√n.
    const slack = sd.value / Math.sqrt(n) + 1e-9 * Math.abs(value);
    return measurementsAgree(mean, { value, error }, slack);
  };
  const change = CHANGES.find(({ apply }) => batches.every((_, index) => tendsTo(apply, index)));
  if (change) return cause(change.id);

  const first = 2 * cases.indexOf(current);
  const conditions = conditionsOf(cases);
  const times = (factor: number, index: number): boolean => tendsTo((x) => factor * x, index);
  const factors = batches.map(({ key, mean }) => mean.value / key.value);
  const common = commonValue(factors, times);
  const tracks = common === undefined && trackedExpression(conditions, times);
  // On a single case any bias is a factor. It is one if the spread was multiplied by it too.
  const isScaled = cases.every((one, at) => spreadFollows(one, factors[2 * at]));
  const factor = { phrase: 'diagnosis-seen.ratio', figures: { amount: common ?? factors[first] } };
  if (tracks || (common !== undefined && (cases.length > 1 || isScaled))) {
    return cause('estimate-scaled', { tracks, isConstant: !tracks }, factor);
  }
  if (cases.every(fadesWithN)) return cause('bias-fades');
  if (isScaled && Math.abs(Math.log(Math.abs(factors[first]))) > CLEAR_FACTOR)
    return cause('estimate-scaled', {}, factor);

  const plus = (shift: number, index: number): boolean => tendsTo((x) => x + shift, index);
  const shifts = batches.map(({ key, mean }) => mean.value - key.value);
  const added = trackedExpression(conditions, plus);
  // A case that passes may only be too noisy to refute a constant, and does not confirm it.
  const isRepeated = cases.filter(({ on }) => failureOf(on, 'bias')).length > 1;
  if (!added && (!isRepeated || commonValue(shifts, plus) === undefined)) return cause('biased');
  const shift = { phrase: 'diagnosis-seen.difference', figures: { amount: shifts[first] } };
  return cause('estimate-offset', { tracks: added }, shift);
}

// Spreads are known to about 10%, so they cannot vouch for a factor nearer 1 than this log.
const CLEAR_FACTOR = 0.25;

function spreadFollows({ atN, key }: EstimatorCase, factor: number): boolean {
  const expected: Measurement = { value: key.sd, error: key.sd * key.logSdError };
  return measurementsAgree(ratioOf(atN.sd, expected), { value: Math.abs(factor), error: 0 });
}

/** Whether the bias at 4n is a quarter of that at n. */
function fadesWithN({ atN, atFourN, key }: EstimatorCase): boolean {
  const quarter = { value: (atN.mean.value - key.value) / 4, error: atN.mean.error / 4 };
  const later = { ...atFourN.mean, value: atFourN.mean.value - key.value };
  return measurementsAgree(later, quarter) && !measurementsAgree(atN.mean, atFourN.mean);
}
