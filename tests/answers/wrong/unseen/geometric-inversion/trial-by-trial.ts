// Cause: The law is right, but it draws one uniform a trial instead of inverting.
import type { Rng } from 'montegrade/math';

export function sample(rng: Rng, { p }: { p: number }) {
  let trials = 0;
  do {
    trials++;
  } while (rng() >= p);
  return trials;
}
