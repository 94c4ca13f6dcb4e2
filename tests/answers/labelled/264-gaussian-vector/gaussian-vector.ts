import type { Rng } from 'montegrade/math';

interface Params {
  mean: number[];
  covariance: number[][];
}

function randn(rng: Rng): number {
  return Math.sqrt(-2 * Math.log(rng())) * Math.cos(2 * Math.PI * rng());
}

export function cholesky(covariance: number[][]): number[][] {
  const d = covariance.length;
  const L: number[][] = new Array(d).fill(new Array(d).fill(0));
  for (let j = 0; j < d; j++) {
    for (let i = j; i < d; i++) {
      let acc = 0;
      for (let k = 0; k < j; k++) {
        acc += L[i][k] * L[j][k];
      }
      if (i === j) {
        L[j][j] = Math.sqrt(covariance[j][j] - acc);
      } else {
        L[i][j] = (covariance[i][j] - acc) / L[j][j];
      }
    }
  }
  return L;
}

export function sample(rng: Rng, { mean, covariance }: Params): number[] {
  const z = mean.map(() => randn(rng));
  return cholesky(covariance).map((row, i) => row.reduce((s, l, j) => s + l * z[j], mean[i]));
}
