import type { Rng } from 'montegrade/math';

/** Composition: draw the rate, then an exponential variable of that rate, each by inversion. */
export function sample(rng: Rng, { beta }: { beta: number }): number {
  const theta = -Math.log(rng()) / beta;
  return -Math.log(rng()) / theta;
}
