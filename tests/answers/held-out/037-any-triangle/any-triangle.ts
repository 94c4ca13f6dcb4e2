import type { Rng } from 'montegrade/math';

interface Params {
  a: number[];
  b: number[];
  c: number[];
}

export function sample(rng: Rng, { a, b, c }: Params): number[] {
  let w = [rng(), rng(), rng()];
  let s = w[0] + w[1] + w[2];
  // barycentre
  return [0, 1].map(k => (w[0]*a[k] + w[1]*b[k] + w[2]*c[k])/s);
}
