import type { Rng } from 'montegrade/math';

export function bound({ lambda }: { lambda: number }): number {
  return 1 / (Math.exp(lambda) * (1 - lambda));
}

export function propose(rng: Rng, { lambda }: { lambda: number }): number {
  let k = 0;
  while (rng() < lambda) k++;
  return k;
}

export function sample(rng: Rng, params: { lambda: number }): number {
  while (true) {
    const k = propose(rng, params);
    let chance = 1;
    for (let i = 2; i <= k; i++) chance /= i;
    if (rng() <= chance) return k;
  }
}
