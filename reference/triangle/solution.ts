import type { Rng } from 'montegrade/math';

/** Conditional laws: X has density 2(1 − x), and given X, Y is uniform on [X, 1]. */
export function sample(rng: Rng): number[] {
  const x = 1 - Math.sqrt(rng());
  return [x, x + (1 - x) * rng()];
}
