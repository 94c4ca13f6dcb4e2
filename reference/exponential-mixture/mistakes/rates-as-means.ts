import type { Rng } from 'montegrade/math';

export function sample(rng: Rng, { alpha, a, b }: { alpha: number; a: number; b: number }): number {
  const mean = rng() < alpha ? a : b;
  return -Math.log(rng()) * mean;
}
