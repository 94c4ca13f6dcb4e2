import { gamma, type Rng } from 'montegrade/math';
import { propose } from '../solution';

export { propose };

export function bound({ lambda }: { lambda: number }): number {
  return 1 / (1 - lambda);
}

export function sample(rng: Rng, { lambda }: { lambda: number }): number {
  for (;;) {
    const candidate = propose(rng, { lambda });
    if (rng() * gamma(candidate + 1) <= Math.exp(-lambda)) return candidate;
  }
}
