import type { Rng } from 'montegrade/math';

/** Inversion by sequential search, with each mass computed from the one before. */
export function sample(rng: Rng, { n, p }: { n: number; p: number }): number {
  const u = rng();
  let k = 0;
  let mass = (1 - p) ** n;
  for (let cumulative = mass; u > cumulative && k < n; k++) {
    mass *= ((n - k) / (k + 1)) * (p / (1 - p));
    cumulative += mass;
  }
  return k;
}
