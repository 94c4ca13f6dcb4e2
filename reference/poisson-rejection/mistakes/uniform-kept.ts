import { gamma, type Rng } from 'montegrade/math';
import { bound, propose } from '../solution';

export { bound, propose };

export function sample(rng: Rng, { lambda }: { lambda: number }): number {
  const u = rng();
  for (;;) {
    const candidate = propose(rng, { lambda });
    if (u * gamma(candidate + 1) <= 1) return candidate;
  }
}
