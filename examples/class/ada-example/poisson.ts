import type { Rng } from 'montegrade/math';

export function sample(rng: Rng, { lambda }: { lambda: number }): number {
  const u = rng();
  let k = 0;
  let mass = Math.exp(-lambda);
  let total = mass;
  while (u > total && mass > 0) {
    k++;
    mass *= lambda / k;
    total += mass;
  }
  return k;
}
