import type { Rng } from 'montegrade/math';

export function sample(rng: Rng, { lambda }: { lambda: number }): number {
  const seuil = Math.exp(-lambda);
  let produit = 1;
  let compteur = 0;
  do {
    produit *= rng();
    compteur++;
  } while (produit > seuil);
  return compteur;
}
