import type { Rng } from 'montegrade/math';
import { bound, mode, type Params, propose, shape } from '../solution';

export { bound, propose };

export function sample(rng: Rng, params: Params): number {
  const height = rng() * shape(mode(params), params);
  for (;;) {
    const candidate = propose(rng);
    if (height <= shape(candidate, params)) return candidate;
  }
}
