import type { Rng } from 'montegrade/math';

interface Params {
  a: number[];
  b: number[];
  c: number[];
}

export function sample(rng: Rng, { a, b, c }: Params): number[] {
  const w = [rng(), rng(), rng()];
  const s = w[0] + w[1] + w[2];
  return [0, 1].map((i) => (w[0] * a[i] + w[1] * b[i] + w[2] * c[i]) / s);
}
