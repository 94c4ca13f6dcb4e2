import type { Rng } from 'montegrade/math';

export interface Params {
  mean: number[];
  covariance: number[][];
}

/** Box-Muller, of which one coordinate is enough. */
export function standardNormal(rng: Rng): number {
  return Math.sqrt(-2 * Math.log(rng())) * Math.cos(2 * Math.PI * rng());
}

/** The entries of L = [[a, 0], [b, c]] such that LLᵀ is the covariance. */
export function factor([[varianceX, both], [, varianceY]]: number[][]): number[] {
  const a = Math.sqrt(varianceX);
  const b = a > 0 ? both / a : 0;
  // For a singular matrix the difference is 0, which rounding may turn negative.
  return [a, b, Math.sqrt(Math.max(varianceY - b * b, 0))];
}

/** Cholesky's method: m + LZ, for Z a pair of independent standard normals. */
export function sample(rng: Rng, { mean, covariance }: Params): number[] {
  const [a, b, c] = factor(covariance);
  const [z1, z2] = [standardNormal(rng), standardNormal(rng)];
  return [mean[0] + a * z1, mean[1] + b * z1 + c * z2];
}
