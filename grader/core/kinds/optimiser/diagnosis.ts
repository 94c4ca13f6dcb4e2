import { sum } from '../../statistics/sample';
import { firstFailure } from '../observation';
import { type Cause, type CostedCause, costing } from '../shared/cause';
import { memoryCause, missedGoalCause } from '../shared/goal';
import { type OptimiserObservation, searchStanding } from './examine-runs';

const BREACHES = [
  { check: 'searches', id: 'no-search', phrase: 'diagnosis-seen.fewCalls' },
  { check: 'evaluations', id: 'too-many-calls', phrase: 'diagnosis-seen.manyCalls' },
  { check: 'feasible', id: 'point-not-allowed', phrase: 'diagnosis-seen.pointNotAllowed' },
];

/** Why an optimiser failed. A broken rule comes first, and may well be why the goal is missed. */
export function searchCauses(observations: OptimiserObservation[]): CostedCause[] {
  for (const { check, id, phrase } of BREACHES) {
    const failure = firstFailure(observations, check);
    if (failure)
      return costing('method', {
        id,
        on: failure.on,
        seen: [{ phrase, figures: failure.data }],
      });
  }
  return costing('goal', memoryCause(observations) ?? missedCause(observations));
}

function missedCause(observations: OptimiserObservation[]): Cause | undefined {
  const cause = missedGoalCause('optimum-missed', observations, searchStanding);
  if (!cause) return undefined;
  const { runs, key } = cause.on as OptimiserObservation;
  const share = runs.filter(({ firstHit }) => firstHit > 0).length / runs.length;
  if (share >= key.share) {
    const seen = [...cause.seen, { phrase: 'diagnosis-seen.passedThrough', figures: { share } }];
    return { ...cause, id: 'best-point-lost', seen };
  }
  const calls = sum(runs.map((run) => run.calls)) / runs.length;
  return { ...cause, terms: { stopsEarly: calls < key.budget / 2 } };
}
