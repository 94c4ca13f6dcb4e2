import type { Rng } from 'montegrade/math';

export function randn(rng: Rng): number {
  return Math.sqrt(-2 * Math.log(rng())) * Math.cos(2 * Math.PI * rng());
}

export function likelihood(theta: number[], x: number[][], y: number[]): number {
  let L = 1;
  for (let i = 0; i < x.length; i++) {
    let dot = 0;
    for (let j = 0; j < 4; j++) dot += x[i][j] * theta[j];
    const p = 1 / (1 + Math.exp(-dot));
    L *= y[i] === 1 ? p : 1 - p;
  }
  return L;
}
