import type { Rng } from 'montegrade/math';
import { factor, type Params, standardNormal } from '../solution';

export function sample(rng: Rng, { mean, covariance }: Params): number[] {
  const [a, b] = factor(covariance);
  const [z1, z2] = [standardNormal(rng), standardNormal(rng)];
  return [mean[0] + a * z1, mean[1] + b * z1 + Math.sqrt(covariance[1][1] - b * b) * z2];
}
