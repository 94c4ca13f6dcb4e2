import type { Rng } from 'montegrade/math';

interface Params {
  a: number[];
  b: number[];
  c: number[];
}

export function sample(rng: Rng, { a, b, c }: Params): number[] {
  const u = rng();
  const v = (1 - u) * rng();
  return a.map((start, i) => start + u * (b[i] - start) + v * (c[i] - start));
}
