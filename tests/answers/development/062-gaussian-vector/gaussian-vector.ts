import type { Rng } from 'montegrade/math';

interface Params {
  mean: number[];
  covariance: number[][];
}

function gauss(rng: Rng): number {
  // Box-Muller
  const u1 = rng();
  const u2 = rng();
  return Math.sqrt(-2 * Math.log(u1)) * Math.cos(2 * Math.PI * u2);
}

export function cholesky(covariance: number[][]): number[][] {
  const d = covariance.length;
  const L = covariance.map(row => row.map(() => 0));
  for (let i = 0; i < d; i++) {
    for (let j = 0; j <= i; j++) {
      let s = covariance[i][j];
      for (let k = 0; k < j; k++) s -= L[i][k] * L[j][k];
      if (i == j) L[i][j] = s;
      else L[i][j] = s / L[j][j];
    }
  }
  return L;
}

export function sample(rng: Rng, { mean, covariance }: Params): number[] {
  const L = cholesky(covariance);
  const Z = mean.map(() => gauss(rng));
  const X = [...mean];
  for (let i = 0; i < X.length; i++)
    for (let j = 0; j < X.length; j++)
      X[i] += L[j][i] * Z[j];
  return X;
}
