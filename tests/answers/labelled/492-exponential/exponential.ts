import type { Rng } from 'montegrade/math';

export function sample(rng: Rng, { lambda }: { lambda: number }): number {
  const u = rng();
  return 1 - Math.exp(-lambda * u);
}
