import type { Rng } from 'montegrade/math';

export function sample(rng: Rng, { n, p }: { n: number; p: number }): number {
  let u = rng();
  let proba = Math.pow(p, n);
  let F = proba;
  let k = 0;
  while (u > F && k < n) {
    proba = proba * (n - k + 1) / (k + 1) * p / (1 - p);
    F += proba;
    k++;
  }
  return k;
}
