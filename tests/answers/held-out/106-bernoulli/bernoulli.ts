import type { Rng } from 'montegrade/math';

export function sample(rng: Rng, { p }: { p: number }): number {
  let X = 0;
  if (rng() >= p) X = 1;
  return X;
}
