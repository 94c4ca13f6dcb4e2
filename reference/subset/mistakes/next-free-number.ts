import type { Rng } from 'montegrade/math';

interface Params {
  n: number;
  k: number;
}

export function sample(rng: Rng, { n, k }: Params): number[] {
  const chosen = new Set<number>();
  while (chosen.size < k) {
    let i = Math.floor(rng() * n);
    while (chosen.has(i)) i = (i + 1) % n;
    chosen.add(i);
  }
  return [...chosen];
}
