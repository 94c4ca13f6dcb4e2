import type { Rng } from 'montegrade/math';

interface Params {
  d: number;
}

const rnorm = (rng: Rng) => Math.sqrt(-2 * Math.log(rng())) * Math.cos(2 * Math.PI * rng());

export function sample(rng: Rng, { d }: Params): number[] {
  let v = [];
  let norme2 = 0;
  for (let i = 0; i < d; i++) {
    let z = rnorm(rng);
    v.push(z);
    norme2 += Math.abs(z);
  }
  let norme = norme2;
  return v.map(c => c / norme);
}
