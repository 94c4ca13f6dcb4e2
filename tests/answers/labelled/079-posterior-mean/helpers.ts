import type { Rng } from 'montegrade/math';

export function normal(rng: Rng): number {
  return Math.sqrt(-2 * Math.log(rng())) * Math.cos(2 * Math.PI * rng());
}

function logistic(t: number): number {
  return 1 / (1 + Math.exp(t));
}

export function likelihood(x: number[][], y: number[], theta: number[]): number {
  return x
    .map((row) => logistic(row.reduce((s, v, j) => s + v * theta[j], 0)))
    .reduce((L, p, i) => L * (y[i] === 1 ? p : 1 - p), 1);
}
