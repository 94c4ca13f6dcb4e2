import type { Rng } from 'montegrade/math';

export function sample(rng: Rng, { p }: { p: number }): number {
  const q = 1 - p;
  const E = -Math.log(rng());   // Exp(1)
  const mu = -Math.log(q);
  return Math.ceil(E / mu);
}
