import type { Rng } from 'montegrade/math';
import { likelihood, type Params, propose } from '../solution';

export { propose } from '../solution';

export function sample(rng: Rng, params: Params): number[] {
  for (;;) {
    const theta = propose(rng, params);
    const squares = theta.reduce((sum, value) => sum + value * value, 0);
    const prior = Math.exp(-squares / (2 * params.priorSd ** 2));
    if (rng() * params.M <= prior * likelihood(theta, params)) return theta;
  }
}
