import type { Rng } from 'montegrade/math';

export function pick(rng: Rng, probs: number[]): number {
  let u = rng();
  for (let j = 0; j < probs.length - 1; j++) {
    u -= probs[j];
    if (u < 0) return j;
  }
  return probs.length - 1;
}
