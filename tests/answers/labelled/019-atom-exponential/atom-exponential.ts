import type { Rng } from 'montegrade/math';

// inversion of F, the jump covers (0, w]
export function sample(rng: Rng, { weight, lambda }: { weight: number; lambda: number }): number {
  const u = rng();
  if (u <= weight) return 0;
  const v = u - weight;
  return -Math.log(1 - v) / lambda;
}
