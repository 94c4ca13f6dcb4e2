import type { Rng } from 'montegrade/math';

export function sample(rng: Rng, { weight, lambda }: { weight: number; lambda: number }): number {
  const servedAtOnce = rng() > weight;
  if (servedAtOnce) {
    return 0;
  }
  return -Math.log(rng()) / lambda;
}
