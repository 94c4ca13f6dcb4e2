import { failureOf } from '../checks/failures';
import type { Observation } from '../checks/observation';
import type { Criterion } from '../results/results';
import { type CloseUp, closeUpOf } from './known/close-up';
import { type Fingerprint, fingerprintOf } from './known/fingerprint';
import { type Sketch, sketchOf } from './known/sketch';
import { type Replicates, replicatesOf } from './replicates';
import { type Trials, trialsOf } from './trials';

/** How an answer behaves, by case id. It is plain JSON and holds no code. */
export type Behaviour = Record<string, CaseBehaviour>;

export interface CaseBehaviour {
  /** The ids of the checks that failed, and the criteria that they bear on. */
  failed: string[];
  lost: Criterion[];
  formulas: Record<string, Fingerprint>;
  draws?: Sketch;
  closeUp?: CloseUp;
  trials?: Trials;
  /** Only if they follow the wrong law. */
  candidates?: Sketch;
  /** At n and at 4n. Absent if an estimate is not finite. */
  estimates?: Replicates[];
}

export function behaviourOf(observations: Observation[]): Behaviour {
  return Object.fromEntries(observations.map((one) => [one.case.id, caseBehaviourOf(one)]));
}

function caseBehaviourOf(observation: Observation): CaseBehaviour {
  const { findings, formulas, draws, estimates } = observation;
  const failures = findings.filter(({ passed }) => !passed);
  const behaviour: CaseBehaviour = {
    failed: [...new Set(failures.map(({ id }) => id))],
    lost: [...new Set(failures.map(({ criterion }) => criterion))],
    formulas: Object.fromEntries(
      Object.entries(formulas).map(([name, values]) => [name, fingerprintOf(values)]),
    ),
  };
  if (draws) {
    const { rejection } = draws.first;
    const closeUp = closeUpOf(draws);
    behaviour.draws = sketchOf(draws.first, true);
    if (closeUp && !failureOf(observation, 'support')) behaviour.closeUp = closeUp;
    if (rejection) behaviour.trials = trialsOf(rejection.trials);
    if (rejection && failureOf(observation, 'candidates')) {
      behaviour.candidates = sketchOf(rejection.candidates, false);
    }
  }
  if (estimates) {
    const [atN, atFourN] = [estimates.atN, estimates.atFourN].map(replicatesOf);
    if (atN && atFourN) behaviour.estimates = [atN, atFourN];
  }
  return behaviour;
}
