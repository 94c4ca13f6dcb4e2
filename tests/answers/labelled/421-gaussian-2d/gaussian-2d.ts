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

export function sample(rng: Rng, { mean, covariance }: Params): number[] {
  const a = Math.sqrt(covariance[0][0]);
  const b = covariance[0][1] / a;
  const c = Math.sqrt(covariance[1][1] - b * b);
  const z1 = gauss(rng),
    z2 = gauss(rng);
  return [mean[0] + a * z1, mean[1] + b * z1 + c * z2];
}
