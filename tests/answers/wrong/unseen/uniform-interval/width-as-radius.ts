// Cause: It goes the whole width, not half of it, on each side of the midpoint.
import type { Rng } from 'montegrade/math';

export function sample(rng: Rng, { a, b }: { a: number; b: number }) {
  const middle = (a + b) / 2;
  return middle + (b - a) * (2 * rng() - 1);
}
