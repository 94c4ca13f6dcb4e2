// Cause: On the positive branch it takes the logarithm of 2 − u instead of 2(1 − u).
import type { Rng } from 'montegrade/math';

export function sample(rng: Rng, { a }: { a: number }) {
  const u = rng();
  if (u < 0.5) return Math.log(2 * u) / a;
  return -Math.log(2 * 1 - u) / a;
}
