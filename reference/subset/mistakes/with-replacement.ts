import type { Rng } from 'montegrade/math';

interface Params {
  n: number;
  k: number;
}

export function sample(rng: Rng, { n, k }: Params): number[] {
  const chosen: number[] = [];
  for (let i = 0; i < k; i++) chosen.push(Math.floor(rng() * n));
  return chosen;
}
