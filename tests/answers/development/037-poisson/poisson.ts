import type { Rng } from 'montegrade/math';

export function sample(rng: Rng, { lambda }: { lambda: number }): number {
  const seuil = Math.exp(-lambda);
  let prod = rng();
  let k = 1;
  while (prod > seuil) {
    prod *= rng();
    k++;
  }
  return k;
}
