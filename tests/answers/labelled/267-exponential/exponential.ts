import type { Rng } from 'montegrade/math';

export function sample(rng: Rng, { lambda }: { lambda: number }): number {
  const u = rng();
  const x = -Math.log10(1 - u) / lambda;
  return x;
}
