import type { Rng } from 'montegrade/math';

export function sample(rng: Rng, { p }: { p: number }): number {
  if (p === 1) return 1;
  const u = rng();
  return Math.floor(Math.log(1 - u) / Math.log(1 - p));
}
