import type { Rng } from 'montegrade/math';

interface Params {
  alpha: number;
  a: number;
  b: number;
  n: number;
}

export function sample(rng: Rng, { alpha, a, b, n }: Params): number[] {
  let count = 0;
  for (let i = 0; i < n; i++) if (rng() < alpha) count++;
  const draws: number[] = [];
  for (let i = 0; i < n; i++) {
    const rate = i < count ? a : b;
    draws.push(-Math.log(rng()) / rate);
  }
  return draws;
}
