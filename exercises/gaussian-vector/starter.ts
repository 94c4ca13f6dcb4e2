import type { Rng } from 'montegrade/math';

interface Params {
  mean: number[];
  covariance: number[][];
}

export function cholesky(covariance: number[][]): number[][] {
  throw new Error('TODO');
}

export function sample(rng: Rng, { mean, covariance }: Params): number[] {
  throw new Error('TODO');
}
