import type { Rng } from 'montegrade/math';

export function sample(rng: Rng, params: { n: number; p: number }) {
  const results = [];
  for (let i = 0; i < params.n; i++) results.push(rng());
  return results.filter((u) => u < params.p).length;
}
