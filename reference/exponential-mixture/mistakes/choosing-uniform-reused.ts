import type { Rng } from 'montegrade/math';

export function sample(rng: Rng, { alpha, a, b }: { alpha: number; a: number; b: number }): number {
  const u = rng();
  return -Math.log(u) / (u < alpha ? a : b);
}
