import type { Rng } from 'montegrade/math';

export function sample(rng: Rng, { weight, lambda }: { weight: number; lambda: number }): number {
  return rng() > weight ? 0 : -Math.log(rng()) / lambda;
}
