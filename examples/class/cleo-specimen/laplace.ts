import type { Rng } from 'montegrade/math';

export const sample = (rng: Rng, params: { a: number }) => {
  const v = 2 * rng();
  return (v < 1 ? Math.log(v) : -Math.log(2 - v)) / params.a;
};
