import type { Rng } from 'montegrade/math';

export function sample(rng: Rng, { n, p }: { n: number; p: number }): number {
  const u = rng();
  let k = 0;
  let term = (1 - p) ** n;
  let cdf = term;
  while (cdf < u && k < n) {
    k++;
    term *= ((n - k) / k) * (p / (1 - p));
    cdf += term;
  }
  return k;
}
