import type { Rng } from 'montegrade/math';

// inverse de la fonction de repartition
function quantile(u: number, l: number): number {
  return Math.log(1 - u) / l;
}

export function sample(rng: Rng, { lambda }: { lambda: number }): number {
  return quantile(rng(), lambda);
}
