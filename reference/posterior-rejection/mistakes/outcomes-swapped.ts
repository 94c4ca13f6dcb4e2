import type { Rng } from 'montegrade/math';
import { likelihood, type Params, propose } from '../solution';

export { propose } from '../solution';

export function sample(rng: Rng, params: Params): number[] {
  for (;;) {
    const theta = propose(rng, params);
    const opposite = theta.map((value) => -value);
    if (rng() * params.M <= likelihood(opposite, params)) return theta;
  }
}
