import type { Rng } from 'montegrade/math';

export function sample(rng: Rng, { n, p }: { n: number; p: number }): number {
  let wins = 0;
  for (let i = 0; i <= n; i++) {
    if (rng() < p) wins++;
  }
  return wins;
}
