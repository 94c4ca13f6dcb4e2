import type { Rng } from 'montegrade/math';

interface Params {
  alpha: number;
  a: number;
  b: number;
  n: number;
}

export function sample(rng: Rng, { alpha, a, b, n }: Params): number[] {
  throw new Error('TODO');
}
