import { failureOf, firstFailure } from '../observation';
import { type Cause, type CostedCause, costing, type Evidence } from '../shared/cause';
import { memoryCause, missedGoalCause, standingOn } from '../shared/goal';
import { reuseCause } from '../shared/reuse';
import { fineCause, isWrong, summaryEvidence, tellingSummary } from '../summaries/explain';
import { STEPS } from './chains';
import type { KernelObservation } from './examine-steps';

/** Why a kernel failed. A step that loses the target is not the one asked for, so one cause is enough. */
export function chainCauses(observations: KernelObservation[]): CostedCause[] {
  const law =
    impossibleCause(observations) ??
    targetCause(observations) ??
    stuckCause(observations) ??
    streamCause(observations);
  if (law) return costing('law', law);
  // What is kept from earlier calls is also kept from other parameters, so it is named first.
  const kept = [
    ...costing('goal', memoryCause(observations)),
    ...costing('law', reuseCause(observations)),
  ];
  if (kept.length > 0) return kept.slice(0, 1);
  const goal = missedGoalCause('moves-under-goal', observations, standingOn);
  return [...costing('method', transitionCause(observations)), ...costing('goal', goal)];
}

function impossibleCause(observations: KernelObservation[]): Cause | undefined {
  const failure = firstFailure(observations, 'support');
  if (!failure) return undefined;
  const { on, data } = failure;
  const seen = [{ phrase: 'diagnosis-seen.impossibleState', figures: data }];
  const terms = { isNaN: (data.point as number[]).some(Number.isNaN) };
  return { id: data.isFinite ? 'leaves-support' : 'not-finite', on, seen, terms };
}

function stuckCause(observations: KernelObservation[]): Cause | undefined {
  const failure = firstFailure(observations, 'moves');
  if (!failure) return undefined;
  const { on, data } = failure;
  const seen = [{ phrase: 'diagnosis-seen.stuck', figures: data }];
  return { id: data.coordinate ? 'coordinate-stuck' : 'chain-stuck', on, seen };
}

function streamCause(observations: KernelObservation[]): Cause | undefined {
  const on = firstFailure(observations, 'stream')?.on;
  return on && { id: 'private-generator', on, seen: [{ phrase: 'diagnosis-seen.sameOnStreams' }] };
}

/** The reference's share of steps that move, from its first summary. */
export function expectedRate({ chains }: KernelObservation): number {
  const { views, viewWeights, sampleSize } = chains.transition[0].key.reference!;
  const moved = viewWeights[0].filter((_, cell) => (views[0].edges[cell] ?? Infinity) > 0.5);
  return moved.reduce((total, count) => total + count, 0) / sampleSize!;
}

// A step that ought to refuse some moves, and refuses fewer than this, refuses none.
const NEVER = 1e-3;

/** Whether the answer always moves, where the step that is asked for sometimes stays. */
export function neverStays(on: KernelObservation): boolean {
  return !on.key.goal && on.chains.rate > 1 - NEVER && expectedRate(on) < 1 - 10 * NEVER;
}

function rateEvidence(on: KernelObservation): Evidence[] {
  const figures = { seen: on.chains.rate, expected: expectedRate(on) };
  return !on.key.goal && isWrong(on.chains.transition[0])
    ? [{ phrase: 'diagnosis-seen.acceptance', figures }]
    : [];
}

function targetCause(observations: KernelObservation[]): Cause | undefined {
  const failing = observations.filter((one) => failureOf(one, 'target'));
  const hasWrongMargin = ({ chains }: KernelObservation): boolean =>
    !tellingSummary(chains.target)?.summary.isJoint;
  const on = failing.find(hasWrongMargin) ?? failing.at(0);
  const summary = on && tellingSummary(on.chains.target);
  if (!on || !summary) return undefined;
  const fine = fineCause(on, summary);
  if (fine) return fine;
  const seen = [summaryEvidence(on, summary), ...rateEvidence(on)];
  if (neverStays(on)) return { id: 'never-stays', on, seen };
  const terms = { steps: STEPS, canStay: on.key.goal ? on.chains.rate < 1 : expectedRate(on) < 1 };
  return { id: summary.summary.isJoint ? 'joint-target-lost' : 'target-lost', on, seen, terms };
}

function transitionCause(observations: KernelObservation[]): Cause | undefined {
  const on = firstFailure(observations, 'transition')?.on;
  if (!on) return undefined;
  const summary = on.chains.transition.slice(1).find(isWrong);
  const rate = rateEvidence(on);
  const seen = [...rate, ...(summary ? [summaryEvidence(on, summary)] : [])];
  const isRarer = on.chains.rate < expectedRate(on);
  const terms = {
    canStay: expectedRate(on) < 1,
    movesLess: rate.length > 0 && isRarer,
    movesMore: rate.length > 0 && !isRarer,
  };
  return { id: 'other-kernel', on, seen, terms };
}
