import type { Rng } from 'montegrade/math';
import { acceptance, type Params, propose } from '../solution';

export { bound, propose, rate } from '../solution';

export function sample(rng: Rng, params: Params): number {
  const u = rng();
  for (;;) {
    const x = propose(rng, params);
    if (u <= acceptance(x, params)) return x;
  }
}
