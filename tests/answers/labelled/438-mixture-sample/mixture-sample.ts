import type { Rng } from 'montegrade/math';

interface Params {
  alpha: number;
  a: number;
  b: number;
  n: number;
}

function expo(rng: Rng, r: number) {
  return -Math.log(rng()) / r;
}

export function sample(rng: Rng, { alpha, a, b, n }: Params): number[] {
  const out: number[] = [];
  const rate = rng() < alpha ? a : b;
  for (let i = 0; i < n; i++) {
    out.push(expo(rng, rate));
  }
  return out;
}
