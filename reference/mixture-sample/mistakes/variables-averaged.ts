import type { Rng } from 'montegrade/math';

interface Params {
  alpha: number;
  a: number;
  b: number;
  n: number;
}

export function sample(rng: Rng, { alpha, a, b, n }: Params): number[] {
  const draws: number[] = [];
  for (let i = 0; i < n; i++) {
    draws.push((-alpha * Math.log(rng())) / a - ((1 - alpha) * Math.log(rng())) / b);
  }
  return draws;
}
