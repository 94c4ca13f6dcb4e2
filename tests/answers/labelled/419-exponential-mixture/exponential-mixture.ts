import type { Rng } from 'montegrade/math';

export function sample(rng: Rng, { alpha, a, b }: { alpha: number; a: number; b: number }): number {
  const rate = rng() < alpha ? b : a;
  return expo(rng, rate);
}

function expo(rng: Rng, r: number) {
  return -Math.log(rng()) / r;
}
