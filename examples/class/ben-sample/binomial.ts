import type { Rng } from 'montegrade/math';

export function sample(rng: Rng, { n, p }: { n: number; p: number }): number {
  let count = 0;
  for (let i = 0; i <= n; i++) {
    if (rng() < p) {
      count = count + 1;
    }
  }
  return count;
}
