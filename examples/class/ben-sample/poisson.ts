import type { Rng } from 'montegrade/math';

export function sample(rng: Rng, { lambda }: { lambda: number }): number {
  let k = 0;
  let product = 1;
  while (product > Math.exp(-lambda)) {
    product = product * rng();
    k = k + 1;
  }
  return k - 1;
}
