import type { Rng } from 'montegrade/math';

interface Params {
  n: number;
  k: number;
}

export function sample(rng: Rng, { n, k }: Params): number[] {
  const chosen: number[] = [];
  for (let i = 0; i < n; i++) {
    // each number has probability k/n
    if (rng() < k / n) chosen.push(i);
  }
  return chosen;
}
