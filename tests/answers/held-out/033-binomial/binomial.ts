import type { Rng } from 'montegrade/math';

function C(n: number, k: number): number {
  if (k == 0 || k == n) return 1;
  return C(n - 1, k - 1) + C(n - 1, k);
}

export function sample(rng: Rng, { n, p }: { n: number; p: number }): number {
  let u = rng();
  for (let k = 0; k < n; k++) {
    u -= C(n, k) * p ** k * (1 - p) ** (n - k);
    if (u <= 0) return k;
  }
  return n;
}
