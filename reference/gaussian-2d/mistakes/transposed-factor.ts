import type { Rng } from 'montegrade/math';
import { factor, type Params, standardNormal } from '../solution';

export function sample(rng: Rng, { mean, covariance }: Params): number[] {
  const [a, b, c] = factor(covariance);
  const [z1, z2] = [standardNormal(rng), standardNormal(rng)];
  return [mean[0] + a * z1 + b * z2, mean[1] + c * z2];
}
