import type { Rng } from 'montegrade/math';

interface Params {
  mean: number[];
  covariance: number[][];
}

export function sample(rng: Rng, { mean, covariance }: Params): number[] {
  return mean.map((m, i) => {
    const z = Math.sqrt(-2 * Math.log(rng())) * Math.sin(2 * Math.PI * rng());
    return m + Math.sqrt(covariance[i][i]) * z;
  });
}
