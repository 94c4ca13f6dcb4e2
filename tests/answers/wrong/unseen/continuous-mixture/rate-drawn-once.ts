// Cause: θ is drawn once and kept for all draws, so they are exponential instead of mixed.
import type { Rng } from 'montegrade/math';

let theta: number | undefined;

export function sample(rng: Rng, { beta }: { beta: number }) {
  theta ??= -Math.log(rng()) / beta;
  return -Math.log(rng()) / theta;
}
