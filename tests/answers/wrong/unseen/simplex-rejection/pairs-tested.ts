// Cause: It tests each pair of coordinates against 1 instead of the sum of all three.
import type { Rng } from 'montegrade/math';

export const bound = () => 6;

export function propose(rng: Rng) {
  return [rng(), rng(), rng()];
}

export function sample(rng: Rng) {
  for (;;) {
    const [x, y, z] = propose(rng);
    if (x + y < 1 && y + z < 1 && x + z < 1) return [x, y, z];
  }
}
