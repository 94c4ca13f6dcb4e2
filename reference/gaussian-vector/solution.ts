import type { Rng } from 'montegrade/math';

export interface Params {
  mean: number[];
  covariance: number[][];
}

/** Box-Muller, of which one coordinate is enough. */
export function standardNormal(rng: Rng): number {
  return Math.sqrt(-2 * Math.log(rng())) * Math.cos(2 * Math.PI * rng());
}

/** Cholesky-Banachiewicz: row by row, each entry needs only those already found. */
export function cholesky(covariance: number[][]): number[][] {
  const lower = covariance.map((row) => row.map(() => 0));
  for (let i = 0; i < lower.length; i++) {
    for (let j = 0; j <= i; j++) {
      let rest = covariance[i][j];
      for (let k = 0; k < j; k++) rest -= lower[i][k] * lower[j][k];
      lower[i][j] = i === j ? Math.sqrt(rest) : rest / lower[j][j];
    }
  }
  return lower;
}

/** m + AZ, for Z a vector of independent standard normals. Its covariance is AAᵀ. */
export function affineNormal(rng: Rng, mean: number[], matrix: number[][]): number[] {
  const z = mean.map(() => standardNormal(rng));
  return matrix.map((row, i) => row.reduce((sum, entry, k) => sum + entry * z[k], mean[i]));
}

export function sample(rng: Rng, { mean, covariance }: Params): number[] {
  return affineNormal(rng, mean, cholesky(covariance));
}
