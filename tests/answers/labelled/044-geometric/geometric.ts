import type { Rng } from 'montegrade/math';

export function sample(rng: Rng, { p }: { p: number }): number {
  let trials = 0;
  while (rng() >= p) {
    trials++;
  }
  return trials;
}
