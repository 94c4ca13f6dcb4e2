import type { Rng } from 'montegrade/math';
import { likelihood, type Params, propose as prior } from '../solution';

export function propose(rng: Rng, params: Params): number[] {
  return prior(rng, { ...params, priorSd: Math.sqrt(params.priorSd) });
}

export function sample(rng: Rng, params: Params): number[] {
  for (;;) {
    const theta = propose(rng, params);
    if (rng() * params.M <= likelihood(theta, params)) return theta;
  }
}
