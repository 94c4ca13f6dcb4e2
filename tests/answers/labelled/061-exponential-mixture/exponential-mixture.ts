import type { Rng } from 'montegrade/math';

export function sample(rng: Rng, { alpha, a, b }: { alpha: number; a: number; b: number }): number {
  const u = rng();
  let rate: number;
  if (u < alpha) {
    rate = a;
  } else {
    rate = b;
  }
  return -Math.log(u) / rate;
}
