import type { Rng } from 'montegrade/math';

interface Params {
  mean: number[];
  covariance: number[][];
}

export function cholesky(covariance: number[][]): number[][] {
  const L = covariance.map((r) => r.map(() => 0));
  for (let i = 0; i < L.length; i++) {
    for (let j = 0; j <= i; j++) {
      let s = covariance[i][j];
      for (let k = 0; k < j; k++) s -= L[i][k] * L[j][k];
      L[i][j] = i === j ? Math.sqrt(s) : s / L[j][j];
    }
  }
  return L;
}

export function sample(rng: Rng, { mean, covariance }: Params): number[] {
  const L = cholesky(covariance);
  const z = mean.map(() => randn(rng));
  return mean.map((m, i) => z.reduce((s, zj, j) => s + L[j][i] * zj, m));
}

const randn = (rng: Rng) => Math.sqrt(-2 * Math.log(rng())) * Math.sin(2 * Math.PI * rng());
