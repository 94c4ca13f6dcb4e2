import type { Rng } from 'montegrade/math';

export function sample(rng: Rng, { alpha, a, b }: { alpha: number; a: number; b: number }): number {
  const usine = rng();
  const u = rng();
  if (usine < alpha) {
    return -Math.log(u) / a;
  } else {
    return -Math.log(u) / a;
  }
}
