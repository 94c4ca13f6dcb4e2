import type { Rng } from 'montegrade/math';

export function sample(rng: Rng, { p }: { p: number }): number {
  const u = rng();
  return u > p ? 1 : 0;
}
