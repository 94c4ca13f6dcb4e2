import type { Rng } from 'montegrade/math';

export const sample = (rng: Rng, { lambda }: { lambda: number }): number => {
  const survival = 1 - rng();
  return -Math.log(survival / lambda);
};
