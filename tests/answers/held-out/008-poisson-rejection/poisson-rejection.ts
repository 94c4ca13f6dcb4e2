import type { Rng } from 'montegrade/math';
import { gamma } from 'montegrade/math';

export function bound({ lambda }: { lambda: number }): number {
  return Math.exp(-lambda) * (1 - lambda);
}

export function propose(rng: Rng, { lambda }: { lambda: number }): number {
  return Math.floor(Math.log(rng()) / Math.log(lambda));
}

export function sample(rng: Rng, { lambda }: { lambda: number }): number {
  // p_k / (c q_k) = 1/k!
  while (true) {
    const k = propose(rng, { lambda });
    if (k == 0) return k;
    if (rng() <= 1 / (gamma(k) + 1)) return k;
  }
}
