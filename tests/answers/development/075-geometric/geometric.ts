import type { Rng } from 'montegrade/math';

function sample(rng: Rng, { p }: { p: number }): number {
  let k = 1;
  while (rng() >= p) k++;
  return k;
}
// console.log(sample(Math.random, {p: 0.3}))
