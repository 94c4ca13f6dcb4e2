import type { Rng } from 'montegrade/math';
import { acceptance, bound, type Params, propose } from '../solution';

export { bound, propose, rate } from '../solution';

export function sample(rng: Rng, params: Params): number {
  for (;;) {
    const x = propose(rng, params);
    if (rng() <= bound(params) * acceptance(x, params)) return x;
  }
}
