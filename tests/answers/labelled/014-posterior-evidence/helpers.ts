import type { Rng } from 'montegrade/math';

export const drawPrior = (rng: Rng, sd: number) =>
  [0, 1, 2, 3].map(() => sd * Math.sqrt(-2 * Math.log(rng())) * Math.cos(2 * Math.PI * rng()));

export function likelihood(theta: number[], x: number[][], y: number[]) {
  let L = 1;
  for (let i = 0; i < x.length; i++) {
    let eta = 0;
    for (let j = 0; j < 4; j++) eta += x[i][j] * theta[j];
    const p = 1 / (1 + Math.exp(-eta));
    L *= y[i] ? p : 1 - p;
  }
  return L;
}
