import type { Rng } from 'montegrade/math';
import { affineNormal, type Params } from '../solution';

export function cholesky(covariance: number[][]): number[][] {
  return covariance
    .map((row) => row.map((entry, j) => entry / Math.sqrt(covariance[j][j])))
    .map((row, i) => row.fill(0, i + 1));
}

export function sample(rng: Rng, { mean, covariance }: Params): number[] {
  return affineNormal(rng, mean, cholesky(covariance));
}
