import type { Rng } from 'montegrade/math';

/** Inversion: F(x) = u gives x = −ln(1 − u)/λ, and 1 − U is as uniform as U. */
export function sample(rng: Rng, { lambda }: { lambda: number }): number {
  return -Math.log(rng()) / lambda;
}
