import type { Rng } from 'montegrade/math';

export function sample(rng: Rng, { n, p }: { n: number; p: number }): number {
  const u = rng();
  let k = 0;
  let mass = (1 - p) ** n;
  for (let cumulative = mass; u > cumulative && k < n; k++) {
    mass *= p / (1 - p);
    cumulative += mass;
  }
  return k;
}
