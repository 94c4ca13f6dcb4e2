import type { Rng } from 'montegrade/math';

/** Composition: one uniform decides on the atom, and another gives the wait by inversion. */
export function sample(rng: Rng, { weight, lambda }: { weight: number; lambda: number }): number {
  return rng() < weight ? 0 : -Math.log(rng()) / lambda;
}
