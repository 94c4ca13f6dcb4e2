import type { Rng } from 'montegrade/math';

interface Params {
  n: number;
  k: number;
}

/** Selection sampling: each number is kept with the chance that it is among those still wanted. */
export function sample(rng: Rng, { n, k }: Params): number[] {
  const chosen: number[] = [];
  for (let i = 0; i < n; i++) {
    const wanted = k - chosen.length;
    if (rng() < wanted / (n - i)) chosen.push(i);
  }
  return chosen;
}
