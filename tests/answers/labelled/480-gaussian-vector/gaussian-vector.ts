import type { Rng } from 'montegrade/math';

interface Params {
  mean: number[];
  covariance: number[][];
}

// Box-Muller
function gauss(rng: Rng): number {
  const r = Math.sqrt(-2 * Math.log(rng()));
  return r * Math.cos(2 * Math.PI * rng());
}

export function cholesky(covariance: number[][]): number[][] {
  return covariance.map((row, i) =>
    row.map((v, j) => (j <= i ? Math.sign(v) * Math.sqrt(Math.abs(v)) : 0)),
  );
}

export function sample(rng: Rng, { mean, covariance }: Params): number[] {
  const z = mean.map(() => gauss(rng));
  return cholesky(covariance).map((row, i) => mean[i] + row.reduce((s, v, j) => s + v * z[j], 0));
}
