import type { Rng } from 'montegrade/math';

/** Composition: one uniform chooses the component, and another draws from it by inversion. */
export function sample(rng: Rng, { alpha, a, b }: { alpha: number; a: number; b: number }): number {
  const rate = rng() < alpha ? a : b;
  return -Math.log(rng()) / rate;
}
