import type { Rng } from 'montegrade/math';

interface Params {
  mean: number[];
  covariance: number[][];
}

function randn(rng: Rng): number {
  return Math.sqrt(-2 * Math.log(rng())) * Math.cos(2 * Math.PI * rng());
}

export function sample(rng: Rng, { mean, covariance }: Params): number[] {
  return mean.map((m, i) => m + Math.sqrt(covariance[i][i]) * randn(rng));
}
