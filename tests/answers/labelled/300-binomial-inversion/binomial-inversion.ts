import type { Rng } from 'montegrade/math';

export function sample(rng: Rng, { n, p }: { n: number; p: number }): number {
  const u = rng();
  let k = 0;
  let pk = Math.pow(1 - p, n);
  let F = pk;
  while (F < u && k < n) {
    k++;
    pk *= ((n - k) / (k + 1)) * (p / (1 - p));
    F += pk;
  }
  return k;
}
