import type { Rng } from 'montegrade/math';

export function sample(rng: Rng, { lambda }: { lambda: number }): number {
  const u = rng();
  let k = 0;
  let mass = Math.exp(-lambda);
  for (let cumulative = mass; u > cumulative && cumulative + mass > cumulative; k++) {
    mass *= lambda;
    cumulative += mass;
  }
  return k;
}
