import type { Rng } from 'montegrade/math';

export function sample(rng: Rng, { beta }: { beta: number }): number {
  const theta = 1 / beta;
  return -Math.log(rng()) / theta;
}
