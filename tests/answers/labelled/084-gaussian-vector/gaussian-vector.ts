import type { Rng } from 'montegrade/math';

interface Params {
  mean: number[];
  covariance: number[][];
}

export function cholesky(covariance: number[][]): number[][] {
  // L is the square root of the matrix, lower half only
  return covariance.map((row, i) =>
    row.map((v, j) => (j > i ? 0 : Math.sign(v) * Math.sqrt(Math.abs(v)))),
  );
}

export function sample(rng: Rng, { mean, covariance }: Params): number[] {
  const L = cholesky(covariance);
  const z = mean.map(() => Math.sqrt(-2 * Math.log(rng())) * Math.cos(2 * Math.PI * rng()));
  return mean.map((m, i) => m + L[i].reduce((s, l, j) => s + l * z[j], 0));
}
