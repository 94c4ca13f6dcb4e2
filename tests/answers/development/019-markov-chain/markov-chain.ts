import type { Rng } from 'montegrade/math';

interface Params {
  P: number[][];
  start: number;
  n: number;
}

function tirage(rng: Rng, loi: number[]): number {
  let u = rng();
  let j = 0;
  let F = loi[0];
  while (u > F && j < loi.length - 1) {
    j++;
    F += loi[j];
  }
  return j;
}

export function sample(rng: Rng, { P, start, n }: Params): number[] {
  let chemin: number[] = [];
  let etat = start;
  for (let k = 0; k < n; k++) {
    let suivant = tirage(rng, P[etat]);
    chemin.push(suivant);
  }
  return chemin;
}
