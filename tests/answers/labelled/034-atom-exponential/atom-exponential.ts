import type { Rng } from 'montegrade/math';

export function sample(rng: Rng, { weight, lambda }: { weight: number; lambda: number }): number {
  const immediate = 0;
  const waiting = -Math.log(1 - rng()) / lambda;
  // mixture of the two
  return weight * immediate + (1 - weight) * waiting;
}
