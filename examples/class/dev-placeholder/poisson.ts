import type { Rng } from 'montegrade/math';

export function sample(rng: Rng, { lambda }: { lambda: number }): number {
  const limit = Math.exp(-lambda);
  const product = rng();
  let k = 0;
  while (product > limit) {
    k++;
  }
  return k;
}
