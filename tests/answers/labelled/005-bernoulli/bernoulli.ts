import type { Rng } from 'montegrade/math';

export const sample = (rng: Rng, { p }: { p: number }): number => {
  const u = rng();
  return u < p ? 0 : 1;
};
