import type { Rng } from 'montegrade/math';

export function sample(rng: Rng, { p }: { p: number }): number {
  const ratio = Math.log(rng()) / Math.log(1 - p);
  return Math.ceil(ratio);
}
