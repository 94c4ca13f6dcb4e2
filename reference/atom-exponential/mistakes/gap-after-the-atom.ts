import type { Rng } from 'montegrade/math';

export function sample(rng: Rng, { weight, lambda }: { weight: number; lambda: number }): number {
  const u = rng();
  return u < weight ? 0 : -Math.log(1 - u) / lambda;
}
