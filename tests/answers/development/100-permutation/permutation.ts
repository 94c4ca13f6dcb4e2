import type { Rng } from 'montegrade/math';

interface Params {
  n: number;
}

export function sample(rng: Rng, { n }: Params): number[] {
  let cartes = [];
  for (let i = 0; i < n; i++) cartes.push(i);
  // chaque carte est echangee avec une carte au hasard
  for (let i = 0; i < n; i++) {
    let j = Math.floor(n*rng());
    [cartes[i], cartes[j]] = [cartes[j], cartes[i]];
  }
  return cartes;
}
