import type { Rng } from 'montegrade/math';

interface Params {
  alpha: number;
  a: number;
  b: number;
  n: number;
}

export function sample(rng: Rng, { alpha, a, b, n }: Params): number[] {
  const draws: number[] = [];
  const rate = rng() < alpha ? a : b;
  for (let i = 0; i < n; i++) {
    draws.push(-Math.log(rng()) / rate);
  }
  return draws;
}
