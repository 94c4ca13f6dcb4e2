import type { Rng } from 'montegrade/math';

export function sample(rng: Rng, { weight, lambda }: { weight: number; lambda: number }): number {
  return ((1 - weight) * -Math.log(rng())) / lambda;
}
