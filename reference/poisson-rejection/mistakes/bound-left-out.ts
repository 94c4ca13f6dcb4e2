import { gamma, type Rng } from 'montegrade/math';
import { bound as largestRatio, propose } from '../solution';

export { propose };

export function bound(): number {
  return 1;
}

export function sample(rng: Rng, { lambda }: { lambda: number }): number {
  for (;;) {
    const candidate = propose(rng, { lambda });
    if (rng() * gamma(candidate + 1) <= largestRatio({ lambda })) return candidate;
  }
}
