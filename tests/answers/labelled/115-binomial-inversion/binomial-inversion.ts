import type { Rng } from 'montegrade/math';

export function sample(rng: Rng, { n, p }: { n: number; p: number }): number {
  let rest = rng();
  let pk = (1 - p) ** n; // P(X = 0)
  for (let k = 0; k < n; k++) {
    if (rest <= pk) return k;
    rest -= pk;
    pk = (pk * p * (n - k)) / (k + 1);
  }
  return n;
}
