import type { Rng } from 'montegrade/math';

export function sample(rng: Rng, { lambda }: { lambda: number }): number {
  const u = rng();
  return -lambda * Math.log(1 - u);
}
