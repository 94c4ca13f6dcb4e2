import type { Rng } from 'montegrade/math';
import { type Params, standardNormal } from '../solution';

export function sample(rng: Rng, { mean, covariance }: Params): number[] {
  const [z1, z2] = [standardNormal(rng), standardNormal(rng)];
  return covariance.map((row, i) => mean[i] + row[0] * z1 + row[1] * z2);
}
