// Cause: It draws a binomial of 100 trials with p = λ/100, whose variance is too small at large λ.
import type { Rng } from 'montegrade/math';

export function sample(rng: Rng, { lambda }: { lambda: number }) {
  const slots = 100;
  let count = 0;
  for (let i = 0; i < slots; i++) if (rng() < lambda / slots) count++;
  return count;
}
