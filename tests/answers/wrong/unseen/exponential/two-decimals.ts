// Cause: Each draw is rounded to two decimals.
import type { Rng } from 'montegrade/math';

export function sample(rng: Rng, { lambda }: { lambda: number }) {
  const x = -Math.log(1 - rng()) / lambda;
  return Number(x.toFixed(2));
}
