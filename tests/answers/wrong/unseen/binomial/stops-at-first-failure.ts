// Cause: The loop ends at the first failure, so it counts the opening run of successes.
import type { Rng } from 'montegrade/math';

export function sample(rng: Rng, { n, p }: { n: number; p: number }) {
  let k = 0;
  for (let i = 0; i < n; i++) {
    if (rng() >= p) break;
    k++;
  }
  return k;
}
