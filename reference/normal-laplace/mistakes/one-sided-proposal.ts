import type { Rng } from 'montegrade/math';
import { acceptance, bound } from '../solution';

export { bound };

export function propose(rng: Rng, { a }: { a: number }): number {
  return -Math.log(rng()) / a;
}

export function sample(rng: Rng, { a }: { a: number }): number {
  for (;;) {
    const candidate = propose(rng, { a });
    if (rng() <= acceptance(candidate, a)) return candidate;
  }
}
