import type { Rng } from 'montegrade/math';

/** Direct simulation: Bernoulli trials, counted up to the first success. */
export function sample(rng: Rng, { p }: { p: number }): number {
  let trials = 1;
  while (rng() >= p) trials++;
  return trials;
}
