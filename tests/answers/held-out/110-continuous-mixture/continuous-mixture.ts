import type { Rng } from 'montegrade/math';

export function sample(rng: Rng, { beta }: { beta: number }): number {
  // E[Theta] = 1/beta
  const theta = 1 / beta;
  return -Math.log(1 - rng()) / theta;
}
