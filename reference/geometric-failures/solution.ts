import type { Rng } from 'montegrade/math';

/** Direct simulation: Bernoulli trials, of which only the failures count. */
export function sample(rng: Rng, { p }: { p: number }): number {
  let failures = 0;
  while (rng() >= p) failures++;
  return failures;
}
