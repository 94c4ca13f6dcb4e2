import type { Rng } from 'montegrade/math';

export function sample(rng: Rng, { n, p }: { n: number; p: number }): number {
  let successes = 0;
  for (let trial = 0; trial <= n; trial++) {
    if (rng() < p) successes++;
  }
  return successes;
}
