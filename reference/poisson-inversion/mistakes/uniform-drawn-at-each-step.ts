import type { Rng } from 'montegrade/math';

export function sample(rng: Rng, { lambda }: { lambda: number }): number {
  let k = 0;
  let mass = Math.exp(-lambda);
  for (let cumulative = mass; rng() > cumulative && cumulative + mass > cumulative; k++) {
    mass *= lambda / (k + 1);
    cumulative += mass;
  }
  return k;
}
