import type { Rng } from 'montegrade/math';

export function sample(rng: Rng, { lambda }: { lambda: number }): number {
  let n = 0;
  let produit = rng();
  while (produit >= Math.exp(-lambda)) {
    produit = produit*rng();
    n++;
  return n;
}
