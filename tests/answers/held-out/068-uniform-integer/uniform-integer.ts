import type { Rng } from 'montegrade/math';

export function sample(rng: Rng, { n }: { n: number }): number {
  const dernier = n - 1;
  const U = rng();
  const k = Math.floor(U * dernier);
  return k;
}
