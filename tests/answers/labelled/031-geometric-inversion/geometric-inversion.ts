import type { Rng } from 'montegrade/math';

export function sample(rng: Rng, { p }: { p: number }): number {
  const u = rng();
  // smallest k with 1 - (1-p)^k >= u
  return Math.ceil(Math.log(1 - u) / Math.log(1 - p));
}
