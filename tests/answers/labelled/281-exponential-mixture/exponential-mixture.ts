import type { Rng } from 'montegrade/math';

export function sample(rng: Rng, { alpha, a, b }: { alpha: number; a: number; b: number }): number {
  const first = -Math.log(rng()) / a;
  const second = -Math.log(rng()) / b;
  return alpha * first + (1 - alpha) * second;
}
