import type { Rng } from 'montegrade/math';

interface Params {
  P: number[][];
  start: number;
  n: number;
}

export function sample(rng: Rng, { P, start, n }: Params): number[] {
  throw new Error('TODO');
}
