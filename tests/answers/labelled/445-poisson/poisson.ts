import type { Rng } from 'montegrade/math';

export function sample(rng: Rng, { lambda }: { lambda: number }): number {
  const limit = Math.exp(-lambda);
  let k = 0;
  let prod = 1;
  do {
    k++;
    prod *= rng();
  } while (prod > limit);
  return k;
}
