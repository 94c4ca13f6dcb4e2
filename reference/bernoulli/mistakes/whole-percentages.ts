import type { Rng } from 'montegrade/math';

export function sample(rng: Rng, { p }: { p: number }): number {
  return Math.floor(100 * rng()) <= 100 * p ? 1 : 0;
}
