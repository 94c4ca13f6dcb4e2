import { failureOf, FIT_CHECKS } from '../../checks/failures';
import type { Observation } from '../../checks/observation';
import type { Params } from '../../course/exercise';
import type { Key, LawKey } from '../../keys/key';
import { lawsAt } from '../../keys/laws';
import type { Law } from '../../laws/law';
import type { Points } from '../../sandbox/task';
import { type CloseUp, closeUpOf } from '../known/close-up';
import { tamePoints } from '../points';

/** The draws or the candidates of one case, beside the law that they should follow. */
export interface Sample {
  on: Observation;
  /** Without those that are not finite. */
  points: Points;
  fails: boolean;
  key: LawKey;
  law?: Law;
  closeUp?: CloseUp;
  /** The same law at other parameters. It may throw. */
  lawAt(params: Params): Law | undefined;
}

// Fewer say nothing of a law's shape.
const LEAST_POINTS = 1000;

export function drawSamples(observations: Observation[], key: Key): Sample[] {
  return observations.flatMap((on) => {
    if (!on.draws || !on.key.draws) return [];
    const fails = !!failureOf(on, ...FIT_CHECKS);
    return ifLarge({
      on,
      points: tamePoints(on.draws.first),
      fails,
      key: on.key.draws,
      law: on.draws.law,
      closeUp: fails && !failureOf(on, 'support') ? closeUpOf(on.draws) : undefined,
      lawAt: (params) => lawsAt(key, on.case, params).law,
    });
  });
}

export function candidateSamples(observations: Observation[], key: Key): Sample[] {
  return observations.flatMap((on) => {
    const [seen, expected] = [on.draws?.first.rejection, on.key.draws?.rejection];
    if (!seen || !expected || failureOf(on, 'proposals')) return [];
    return ifLarge({
      on,
      points: tamePoints(seen.candidates),
      fails: !!failureOf(on, 'candidates'),
      key: expected.candidates,
      law: on.draws?.proposal,
      lawAt: (params) => lawsAt(key, on.case, params).proposal,
    });
  });
}

const ifLarge = (sample: Sample): Sample[] => (sample.points.count >= LEAST_POINTS ? [sample] : []);
