import type { Rng } from 'montegrade/math';
import { bound, mode, type Params, propose, shape } from '../solution';

export { bound, propose };

export function sample(rng: Rng, params: Params): number {
  const top = shape(mode(params), params);
  for (;;) {
    const candidate = propose(rng);
    if (rng() * top <= shape(1 - candidate, params)) return candidate;
  }
}
