// Cause: It writes x * 2 for x ** 2, so it accepts a half-plane of the square instead of the disc.
import type { Rng } from 'montegrade/math';

export const bound = () => 4 / Math.PI;

export function propose(rng: Rng) {
  return [2 * rng() - 1, 2 * rng() - 1];
}

export function sample(rng: Rng) {
  while (true) {
    const [x, y] = propose(rng);
    if (x * 2 + y * 2 <= 1) return [x, y];
  }
}
