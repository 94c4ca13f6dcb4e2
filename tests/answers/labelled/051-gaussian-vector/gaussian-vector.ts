import type { Rng } from 'montegrade/math';

interface Params {
  mean: number[];
  covariance: number[][];
}

function standardNormal(rng: Rng): number {
  const radius = Math.sqrt(-2 * Math.log(rng()));
  return radius * Math.sin(2 * Math.PI * rng());
}

export function cholesky(covariance: number[][]): number[][] {
  const size = covariance.length;
  const lower: number[][] = [];
  for (let i = 0; i < size; i++) {
    lower.push(new Array(size).fill(0));
    for (let j = 0; j <= i; j++) {
      let known = 0;
      for (let k = 0; k < j; k++) {
        known = lower[i][k] * lower[j][k];
      }
      if (i === j) {
        lower[i][j] = Math.sqrt(covariance[i][i] - known);
      } else {
        lower[i][j] = (covariance[i][j] - known) / lower[j][j];
      }
    }
  }
  return lower;
}

export function sample(rng: Rng, { mean, covariance }: Params): number[] {
  const lower = cholesky(covariance);
  const z: number[] = [];
  const result: number[] = [];
  for (let i = 0; i < mean.length; i++) {
    z.push(standardNormal(rng));
    let value = mean[i];
    for (let k = 0; k <= i; k++) value += lower[i][k] * z[k];
    result.push(value);
  }
  return result;
}
