import type { Rng } from 'montegrade/math';
import { acceptance, bound, propose } from '../solution';

export { bound, propose };

export function sample(rng: Rng, { a }: { a: number }): number {
  for (;;) {
    const candidate = propose(rng, { a });
    const u = rng();
    if (u <= acceptance(candidate, a)) return u;
  }
}
