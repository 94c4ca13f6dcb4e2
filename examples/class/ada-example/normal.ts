import type { Rng } from 'montegrade/math';

// Marsaglia's polar method.
export function sample(rng: Rng, { mean, variance }: { mean: number; variance: number }): number {
  let x, y, s;
  do {
    x = 2 * rng() - 1;
    y = 2 * rng() - 1;
    s = x * x + y * y;
  } while (s >= 1 || s === 0);
  return mean + x * Math.sqrt((-2 * variance * Math.log(s)) / s);
}
