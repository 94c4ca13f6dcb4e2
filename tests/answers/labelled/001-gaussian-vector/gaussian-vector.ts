import type { Rng } from 'montegrade/math';

interface Params {
  mean: number[];
  covariance: number[][];
}

const randn = (rng: Rng) => Math.sqrt(-2 * Math.log(rng())) * Math.cos(2 * Math.PI * rng());

export function cholesky(covariance: number[][]): number[][] {
  const d = covariance.length;
  const L: number[][] = Array(d).fill(Array(d).fill(0));
  for (let col = 0; col < d; col++) {
    let diag = covariance[col][col];
    for (let k = 0; k < col; k++) diag -= L[col][k] ** 2;
    L[col][col] = Math.sqrt(diag);
    for (let row = col + 1; row < d; row++) {
      let dot = 0;
      for (let k = 0; k < col; k++) dot += L[row][k] * L[col][k];
      L[row][col] = (covariance[row][col] - dot) / L[col][col];
    }
  }
  return L;
}

export function sample(rng: Rng, { mean, covariance }: Params): number[] {
  const z = mean.map(() => randn(rng));
  return cholesky(covariance).map((row, i) => row.reduce((s, l, k) => s + l * z[k], mean[i]));
}
