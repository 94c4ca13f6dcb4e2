import type { Rng } from 'montegrade/math';

interface Params {
  alpha: number;
  a: number;
  b: number;
  n: number;
}

/** Each draw chooses its own component, then its own exponential. */
export function sample(rng: Rng, { alpha, a, b, n }: Params): number[] {
  const draws: number[] = [];
  for (let i = 0; i < n; i++) {
    const rate = rng() < alpha ? a : b;
    draws.push(-Math.log(rng()) / rate);
  }
  return draws;
}
