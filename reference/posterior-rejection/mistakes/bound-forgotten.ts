import type { Rng } from 'montegrade/math';
import { likelihood, type Params, propose } from '../solution';

export { propose } from '../solution';

export function sample(rng: Rng, params: Params): number[] {
  for (;;) {
    const theta = propose(rng, params);
    if (rng() <= likelihood(theta, params)) return theta;
  }
}
