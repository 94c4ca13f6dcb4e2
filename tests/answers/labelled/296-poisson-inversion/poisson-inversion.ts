import type { Rng } from 'montegrade/math';

export function sample(rng: Rng, { lambda }: { lambda: number }): number {
  const u = rng();
  let term = Math.exp(-lambda);
  let cdf = 0;
  let k = 0;
  while (cdf < u) {
    k++;
    term *= lambda / k;
    cdf += term;
  }
  return k;
}
