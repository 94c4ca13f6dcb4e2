import type { Rng } from 'montegrade/math';
import { type Params, propose } from '../solution';

export { bound, propose, rate } from '../solution';

export function sample(rng: Rng, params: Params): number {
  for (;;) {
    const x = propose(rng, params);
    if (rng() <= Math.exp(-(((x - params.b) / params.sigma) ** 2) / 2)) return x;
  }
}
