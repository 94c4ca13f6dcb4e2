import type { Rng } from 'montegrade/math';

interface Params {
  n: number;
}

export function sample(rng: Rng, { n }: Params): number[] {
  let t = [];
  for (let i = 0; i < n; i++) t.push(i);
  return t;
}
