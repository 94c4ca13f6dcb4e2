import type { Rng } from 'montegrade/math';

interface Params {
  n: number;
}

export function sample(rng: Rng, { n }: Params): number[] {
  // order(runif(n))
  const cles = [];
  for (var i = 0; i < n; i++) cles.push({ i: i, u: rng() });
  cles.sort((p, q) => p.u - q.u);
  return cles.map(c => c.i);
}
