import type { Rng } from 'montegrade/math';

export function sample(rng: Rng, { weight, lambda }: { weight: number; lambda: number }): number {
  const servedNow = rng() > weight;
  if (servedNow) {
    return 0;
  }
  const wait = -Math.log(1 - rng()) * lambda;
  return wait;
}
