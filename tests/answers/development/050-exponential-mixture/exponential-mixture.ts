import type { Rng } from 'montegrade/math';

export function sample(rng: Rng, { alpha, a, b }: { alpha: number; a: number; b: number }): number {
  const X1 = -Math.log(rng()) / a; // factory 1
  const X2 = -Math.log(rng()) / b; // factory 2
  return alpha * X1 + (1 - alpha) * X2;
}
