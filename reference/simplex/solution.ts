import type { Rng } from 'montegrade/math';

/**
 * Conditional laws, each by inversion. With k coordinates to go, the next one takes a share of
 * what is left whose distribution function is 1 − (1 − s)ᵏ.
 */
export function sample(rng: Rng): number[] {
  const x = 1 - Math.cbrt(rng());
  const y = (1 - x) * (1 - Math.sqrt(rng()));
  return [x, y, (1 - x - y) * rng()];
}
