import type { Rng } from 'montegrade/math';

interface Params {
  arrival: number;
  service: number;
  n: number;
}

export function sample(rng: Rng, { arrival, service, n }: Params): number[] {
  let attentes = [0];
  for (let i = 2; i <= n; i++) {
    let S = -Math.log(rng())/service;
    let A = -Math.log(rng())/arrival;
    // on attend si le service precedent dure plus que l'ecart entre les arrivees
    attentes.push(S > A ? S - A : 0);
  }
  return attentes;
}
