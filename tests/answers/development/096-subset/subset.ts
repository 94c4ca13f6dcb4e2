import type { Rng } from 'montegrade/math';

interface Params {
  n: number;
  k: number;
}

export function sample(rng: Rng, { n, k }: Params): number[] {
  let urne = [...Array(n).keys()];
  let tirage = [];
  while (tirage.length != k) {
    let pos = Math.floor(rng()*urne.length);
    tirage.push(urne[pos]);
    urne.splice(pos, 1);
  }
  return tirage;
}
