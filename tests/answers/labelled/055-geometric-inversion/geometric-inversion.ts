import type { Rng } from 'montegrade/math';

export function sample(rng: Rng, { p }: { p: number }): number {
  if (p === 1) {
    return 1;
  }
  const t = Math.log(rng()) / Math.log(1 - p);
  return 1 + Math.round(t);
}
