// Cause: The recurrence divides by k + 1 after k has been increased, so the masses are too small and the walk often runs to its limit.
import type { Rng } from 'montegrade/math';

export function sample(rng: Rng, { lambda }: { lambda: number }) {
  const u = rng();
  let k = 0;
  let p = Math.exp(-lambda);
  let sum = p;
  while (sum < u && k < 200) {
    k++;
    p = (p * lambda) / (k + 1);
    sum += p;
  }
  return k;
}
