import type { Rng } from 'montegrade/math';
import { density, type Params, propose } from '../solution';

export { propose };

export function bound(): number {
  return 1;
}

export function sample(rng: Rng, params: Params): number {
  for (;;) {
    const candidate = propose(rng);
    if (rng() <= density(candidate, params)) return candidate;
  }
}
