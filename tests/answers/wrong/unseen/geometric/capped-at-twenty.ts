// Cause: The loop gives up after 20 trials, so the whole tail lands on 20.
import type { Rng } from 'montegrade/math';

const MAX_TRIALS = 20;

export function sample(rng: Rng, { p }: { p: number }) {
  let k = 1;
  while (k < MAX_TRIALS && rng() > p) k++;
  return k;
}
