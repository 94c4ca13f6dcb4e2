import type { Rng } from 'montegrade/math';

interface Params {
  P: number[][];
  start: number;
  n: number;
}

export function sample(rng: Rng, { P, start, n }: Params): number[] {
  return Array.from({ length: n }, (_, i) => i % P.length);
}
