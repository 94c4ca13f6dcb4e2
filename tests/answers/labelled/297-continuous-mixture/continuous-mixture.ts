import type { Rng } from 'montegrade/math';

export function sample(rng: Rng, { beta }: { beta: number }): number {
  const theta = -beta * Math.log(rng());
  const x = -Math.log(rng()) / theta;
  return x;
}
