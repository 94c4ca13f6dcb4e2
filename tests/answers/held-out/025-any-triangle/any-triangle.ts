import type { Rng } from 'montegrade/math';

interface Params {
  a: number[];
  b: number[];
  c: number[];
}

export function sample(rng: Rng, { a, b, c }: Params): number[] {
  let u = rng();
  let v = rng();
  if (u + v > 1) {
    u = 1 - u;
  }
  const x = a[0] + u * (b[0] - a[0]) + v * (c[0] - a[0]);
  const y = a[1] + u * (b[1] - a[1]) + v * (c[1] - a[1]);
  return [x, y];
}
