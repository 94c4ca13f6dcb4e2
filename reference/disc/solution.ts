import type { Rng } from 'montegrade/math';

export function propose(rng: Rng): number[] {
  return [2 * rng() - 1, 2 * rng() - 1];
}

/** Rejection from the square: the first candidate that falls in the disc. */
export function sample(rng: Rng): number[] {
  for (;;) {
    const [x, y] = propose(rng);
    if (x * x + y * y <= 1) return [x, y];
  }
}

/** The square's area over the disc's. */
export function bound(): number {
  return 4 / Math.PI;
}
