import type { Rng } from 'montegrade/math';
import { acceptance, bound, propose } from '../solution';

export { bound, propose };

export function sample(rng: Rng, { a }: { a: number }): number {
  const u = rng();
  for (;;) {
    const candidate = propose(rng, { a });
    if (u <= acceptance(candidate, a)) return candidate;
  }
}
