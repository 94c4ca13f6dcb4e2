import type { Rng } from 'montegrade/math';

export function sample(rng: Rng, { a }: { a: number }): number {
  const sign = rng() < 0.5 ? -1 : 1;
  const size = -Math.log(rng()) / a;
  return sign * size;
}
