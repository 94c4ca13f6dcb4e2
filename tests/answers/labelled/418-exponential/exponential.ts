import type { Rng } from 'montegrade/math';

export function sample(rng: Rng, { lambda }: { lambda: number }): number {
  // solve 1 - exp(-lambda x) = u
  const u = rng();
  return -Math.log((1 - u) / lambda);
}
