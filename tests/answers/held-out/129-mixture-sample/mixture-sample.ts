import type { Rng } from 'montegrade/math';

interface Params {
  alpha: number;
  a: number;
  b: number;
  n: number;
}

export function sample(rng: Rng, { alpha, a, b, n }: Params): number[] {
  let ech = [];
  let v = rng();
  for (let i = 0; i < n; i++) {
    let lam = (v < alpha) ? a : b;
    ech.push(-Math.log(rng())/lam);
  }
  return ech;
}
