import type { Rng } from 'montegrade/math';
import { acceptance, type Params, rate } from '../solution';

export { bound, rate } from '../solution';

export function propose(rng: Rng, params: Params): number {
  return params.b - Math.log(rng()) * rate(params);
}

export function sample(rng: Rng, params: Params): number {
  for (;;) {
    const x = propose(rng, params);
    if (rng() <= acceptance(x, params)) return x;
  }
}
