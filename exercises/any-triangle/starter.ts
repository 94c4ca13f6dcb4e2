import type { Rng } from 'montegrade/math';

interface Params {
  a: number[];
  b: number[];
  c: number[];
}

export function sample(rng: Rng, { a, b, c }: Params): number[] {
  throw new Error('TODO');
}
