import type { Rng } from 'montegrade/math';

interface Params {
  mean: number[];
  covariance: number[][];
}

// Box-Muller
const gauss = (rng: Rng) => {
  const r = Math.sqrt(-2 * Math.log(rng()));
  const phase = 2 * Math.PI * rng();
  return r * Math.sin(phase);
};

export function cholesky(covariance: number[][]): number[][] {
  const d = covariance.length;
  const L = covariance.map((r) => r.map(() => 0));
  for (let i = 0; i < d; i++) {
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
  const z = mean.map(() => gauss(rng));
  const x = [...mean];
  for (let i = 0; i < x.length; i++) {
    for (let j = 0; j < x.length; j++) {
      x[i] += L[j][i] * z[j];
    }
  }
  return x;
}
