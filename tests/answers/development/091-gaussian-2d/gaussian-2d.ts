import type { Rng } from 'montegrade/math';

interface Params {
  mean: number[];
  covariance: number[][];
}

const rnorm = (rng: Rng) => Math.sqrt(-2 * Math.log(rng())) * Math.cos(2 * Math.PI * rng());

export function sample(rng: Rng, { mean, covariance }: Params): number[] {
  const a11 = Math.sqrt(covariance[0][0]);
  const a21 = covariance[0][1] / a11;
  const a22 = Math.sqrt(Math.max(0, covariance[1][1] - a21 * a21));
  const z1 = rnorm(rng);
  const z2 = rnorm(rng);
  const X = mean[0] + a11 * z1;
  const Y = mean[0] + a21 * z1 + a22 * z2;
  return [X, Y];
}
