import type { Rng } from 'montegrade/math';

export function sample(rng: Rng, { p }: { p: number }): number {
  let trials = 1;
  const u = rng();
  while (u >= p) {
    trials++;
  }
  return trials;
}
