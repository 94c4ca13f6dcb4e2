import type { Rng } from 'montegrade/math';

interface Params {
  inside: (x: number, y: number) => boolean;
}

export function propose(rng: Rng): number[] {
  return [rng(), rng()];
}

export function sample(rng: Rng, { inside }: Params): number[] {
  let M;
  let compteur = 0;
  do {
    M = propose(rng);
    compteur++;
  } while (!inside(M[1], M[0]));
  return M;
}
