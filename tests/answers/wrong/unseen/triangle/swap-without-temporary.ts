// Cause: The swap overwrites x before reading it, so half the points land on the diagonal.
import type { Rng } from 'montegrade/math';

export function sample(rng: Rng) {
  let x = rng();
  let y = rng();
  if (x > y) {
    x = y;
    y = x;
  }
  return [x, y];
}
