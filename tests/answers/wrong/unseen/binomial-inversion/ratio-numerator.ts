// Cause: The recurrence uses n − k + 1 for n − k, so the masses after the first are too large and draws too small.
import type { Rng } from 'montegrade/math';

export function sample(rng: Rng, { n, p }: { n: number; p: number }) {
  let u = rng();
  let mass = Math.pow(1 - p, n);
  for (let k = 0; k < n; k++) {
    if (u < mass) return k;
    u -= mass;
    mass *= ((n - k + 1) / (k + 1)) * (p / (1 - p));
  }
  return n;
}
