import type { Rng } from 'montegrade/math';

interface Params {
  mean: number[];
  covariance: number[][];
}

const rnorm = (rng: Rng) => Math.sqrt(-2 * Math.log(rng())) * Math.cos(2 * Math.PI * rng());

export function sample(rng: Rng, { mean, covariance }: Params): number[] {
  const Z = [rnorm(rng), rnorm(rng)];
  const A = covariance;
  // m + AZ
  return [mean[0] + A[0][0]*Z[0] + A[0][1]*Z[1],
          mean[1] + A[1][0]*Z[0] + A[1][1]*Z[1]];
}
