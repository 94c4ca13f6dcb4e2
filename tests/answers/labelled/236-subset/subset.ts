import type { Rng } from 'montegrade/math';

interface Params {
  n: number;
  k: number;
}

export function sample(rng: Rng, { n, k }: Params): number[] {
  const result: number[] = [];
  for (let i = 0; i < k; i++) {
    result.push(i);
  }
  return result;
}
