import type { Rng } from 'montegrade/math';

/** Inversion by sequential search, with each mass computed from the one before. */
export function sample(rng: Rng, { lambda }: { lambda: number }): number {
  const u = rng();
  let k = 0;
  let mass = Math.exp(-lambda);
  // Rounding can leave the total just short of u, so stop too when it no longer grows.
  for (let cumulative = mass; u > cumulative && cumulative + mass > cumulative; k++) {
    mass *= lambda / (k + 1);
    cumulative += mass;
  }
  return k;
}
