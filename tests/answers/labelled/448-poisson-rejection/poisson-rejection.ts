import type { Rng } from 'montegrade/math';
import { gamma } from 'montegrade/math';

export function bound({ lambda }: { lambda: number }): number {
  return Math.exp(-lambda) / (1 - lambda);
}

export function propose(rng: Rng, { lambda }: { lambda: number }): number {
  let k = 0;
  while (rng() < lambda) k++;
  return k;
}

export function sample(rng: Rng, { lambda }: { lambda: number }): number {
  while (true) {
    const k = propose(rng, { lambda });
    // p_k / (c q_k) = 1 / k!
    if (rng() <= 1 / gamma(k)) return k;
  }
}
