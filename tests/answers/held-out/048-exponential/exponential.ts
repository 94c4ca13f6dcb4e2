import type { Rng } from 'montegrade/math';

export function sample(rng: Rng, { lambda }: { lambda: number }): number {
  const u = rng();
  const A = Math.exp(-lambda * u);
  const B = lambda * Math.log(u);
  const C = -Math.log(u) / lambda;
  const D = -Math.log(u) * lambda;
  const E = 1 - Math.exp(-u / lambda);
  const F = u / lambda;
  const G = Math.sqrt(u) + lambda;
  return G;
}
