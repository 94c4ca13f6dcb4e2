import type { Rng } from 'montegrade/math';

/** Scaling and rounding down: nU falls in each interval [k, k + 1) with probability 1/n. */
export function sample(rng: Rng, { n }: { n: number }): number {
  return Math.floor(n * rng());
}
