import type { Rng } from 'montegrade/math';

export function sample(rng: Rng, { alpha, a, b }: { alpha: number; a: number; b: number }): number {
  return -Math.log(rng()) / (alpha * a + (1 - alpha) * b);
}
