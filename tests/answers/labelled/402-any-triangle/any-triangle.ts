import type { Rng } from 'montegrade/math';

interface Params {
  a: number[];
  b: number[];
  c: number[];
}

export function sample(rng: Rng, { a, b, c }: Params): number[] {
  let u = rng(),
    v = rng();
  if (u + v > 1) {
    // fold back into the triangle
    u = 1 - u;
    v = 1 - u;
  }
  return [0, 1].map((i) => a[i] + u * (b[i] - a[i]) + v * (c[i] - a[i]));
}
