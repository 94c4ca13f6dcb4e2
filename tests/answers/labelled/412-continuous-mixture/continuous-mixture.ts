import type { Rng } from 'montegrade/math';

export function sample(rng: Rng, { beta }: { beta: number }): number {
  const theta = -Math.log(rng()) / beta;
  const x = -Math.log(rng()) * theta;
  return x;
}
