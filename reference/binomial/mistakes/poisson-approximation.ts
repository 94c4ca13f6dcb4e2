import type { Rng } from 'montegrade/math';

export function sample(rng: Rng, { n, p }: { n: number; p: number }): number {
  let count = 0;
  for (let time = -Math.log(rng()); time < n * p; time -= Math.log(rng())) count++;
  return count;
}
