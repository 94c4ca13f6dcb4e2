import type { Rng } from 'montegrade/math';

export function sample(rng: Rng, { p }: { p: number }): number {
  const e = Math.log(rng());
  return Math.floor(e / Math.log(p));
}
