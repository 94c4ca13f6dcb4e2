import type { Rng } from 'montegrade/math';
import { type Params, propose as normal } from '../solution';

export { bound } from '../solution';

export function propose(rng: Rng, params: Params): number {
  return normal(rng, { ...params, sigma: Math.sqrt(params.sigma) });
}

export function sample(rng: Rng, params: Params): number {
  for (;;) {
    const x = propose(rng, params);
    if (x >= params.b) return x;
  }
}
