import type { Rng } from 'montegrade/math';

export const sample = (rng: Rng, params: { n: number; p: number }) => {
  let heads = 0;
  for (let left = params.n; left > 0; left--) heads += Number(rng() <= params.p);
  return heads;
};
