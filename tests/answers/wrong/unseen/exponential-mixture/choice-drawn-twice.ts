// Cause: The second branch draws the choice again, so sometimes neither runs and 0 is returned.
import type { Rng } from 'montegrade/math';

export function sample(rng: Rng, { alpha, a, b }: { alpha: number; a: number; b: number }) {
  let x = 0;
  if (rng() < alpha) x = -Math.log(rng()) / a;
  else if (rng() >= alpha) x = -Math.log(rng()) / b;
  return x;
}
