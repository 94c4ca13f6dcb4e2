// Cause: The exponential draw is also multiplied by its probability 1 − weight, which shrinks it.
import type { Rng } from 'montegrade/math';

export function sample(rng: Rng, { weight, lambda }: { weight: number; lambda: number }) {
  if (rng() < weight) return 0;
  return (1 - weight) * (-Math.log(rng()) / lambda);
}
