import type { Rng } from 'montegrade/math';

export function sample(rng: Rng, { alpha, a, b }: { alpha: number; a: number; b: number }): number {
  let taux;
  if (rng() > alpha) {
    taux = a;
  } else {
    taux = b;
  }
  return -Math.log(rng())/taux;
}
