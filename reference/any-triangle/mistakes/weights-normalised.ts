import type { Rng } from 'montegrade/math';

interface Params {
  a: number[];
  b: number[];
  c: number[];
}

export function sample(rng: Rng, { a, b, c }: Params): number[] {
  const weights = [rng(), rng(), rng()];
  const total = weights[0] + weights[1] + weights[2];
  return a.map((_, i) => (weights[0] * a[i] + weights[1] * b[i] + weights[2] * c[i]) / total);
}
