import type { Rng } from 'montegrade/math';

export function sample(rng: Rng, { n, p }: { n: number; p: number }): number {
  let total = 0;
  let i = 0;
  while (i < n) {
    if (rng() < p) total++;
    i++;
  }
  console.log('total', total);
  return total;
}
