import type { Rng } from 'montegrade/math';

interface Params {
  a: number[];
  b: number[];
  c: number[];
}

/** A half-turn of the unit square about its centre lays one half of it on the other. */
export function sample(rng: Rng, { a, b, c }: Params): number[] {
  let u = rng();
  let v = rng();
  if (u + v > 1) [u, v] = [1 - u, 1 - v];
  return a.map((start, i) => start + u * (b[i] - start) + v * (c[i] - start));
}
