import type { Rng } from 'montegrade/math';

export function sample(rng: Rng, { n, p }: { n: number; p: number }): number {
  const u = rng();
  const odds = p / (1 - p);
  let k = 0;
  let term = Math.pow(1 - p, n);
  let cdf = term;
  while (cdf < u && k < n) {
    k++;
    term *= ((n - k) / (k + 1)) * odds;
    cdf += term;
  }
  return k;
}
