import type { Rng } from 'montegrade/math';

/** Inversion in two pieces: F(x) is ½·exp(ax) left of 0, and 1 − ½·exp(−ax) right of it. */
export function sample(rng: Rng, { a }: { a: number }): number {
  const u = rng();
  return u < 0.5 ? Math.log(2 * u) / a : -Math.log(2 * (1 - u)) / a;
}
