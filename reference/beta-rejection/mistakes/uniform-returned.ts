import type { Rng } from 'montegrade/math';
import { bound, mode, type Params, propose, shape } from '../solution';

export { bound, propose };

export function sample(rng: Rng, params: Params): number {
  const top = shape(mode(params), params);
  for (;;) {
    const candidate = propose(rng);
    const u = rng();
    if (u * top <= shape(candidate, params)) return u;
  }
}
