import type { Rng } from 'montegrade/math';

export function sample(rng: Rng, { a }: { a: number }): number {
  const v = rng() - 0.5;
  const signe = v < 0 ? -1 : 1;
  const taille = -Math.log(1 - Math.abs(v)) / a;
  return signe * taille;
}
