import type { Rng } from 'montegrade/math';

export function sample(rng: Rng, { p }: { p: number }): number {
  let count = 1;
  let u = rng();
  while (u > p) {
    // failure, try again
    count = count + 1;
  }
  return count;
}
