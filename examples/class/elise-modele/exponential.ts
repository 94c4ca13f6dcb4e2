import type { Rng } from 'montegrade/math';

// On inverse la fonction de répartition.
export function sample(rng: Rng, { lambda }: { lambda: number }): number {
  const tirage = rng();
  return (-1 / lambda) * Math.log(tirage);
}
