import { gamma, type Rng } from 'montegrade/math';
import { bound, propose } from '../solution';

export { bound, propose };

export function sample(rng: Rng, { lambda }: { lambda: number }): number {
  for (;;) {
    const candidate = propose(rng, { lambda });
    if (rng() * gamma(Math.max(candidate, 1)) <= 1) return candidate;
  }
}
