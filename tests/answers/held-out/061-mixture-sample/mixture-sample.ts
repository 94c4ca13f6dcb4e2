import type { Rng } from 'montegrade/math';

interface Params {
  alpha: number;
  a: number;
  b: number;
  n: number;
}

export function sample(rng: Rng, { alpha, a, b, n }: Params): number[] {
  const n1 = Math.round(alpha * n);
  const lamps: number[] = [];
  for (let i = 0; i < n1; i++) lamps.push(-Math.log(rng()) / a);
  for (let i = n1; i < n; i++) lamps.push(-Math.log(rng()) / b);
  return lamps;
}
