import type { Rng } from 'montegrade/math';

export function sample(rng: Rng, { p }: { p: number }): number {
  return 1 + Math.ceil(Math.log(rng()) / Math.log(1 - p));
}
