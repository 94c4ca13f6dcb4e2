import type { Rng } from 'montegrade/math';

interface Params {
  mean: number[];
  covariance: number[][];
}

function randn(rng: Rng): number {
  return Math.sqrt(-2 * Math.log(rng())) * Math.cos(2 * Math.PI * rng());
}

export function sample(rng: Rng, { mean, covariance }: Params): number[] {
  const l11 = Math.sqrt(covariance[0][0]);
  const l21 = covariance[1][0] / l11;
  const l22 = Math.sqrt(Math.max(0, covariance[1][1] - l21));
  const z1 = randn(rng),
    z2 = randn(rng);
  return [mean[0] + l11 * z1, mean[1] + l21 * z1 + l22 * z2];
}
