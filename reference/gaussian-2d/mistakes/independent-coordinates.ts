import type { Rng } from 'montegrade/math';
import { type Params, standardNormal } from '../solution';

export function sample(rng: Rng, { mean, covariance }: Params): number[] {
  return mean.map((centre, i) => centre + Math.sqrt(covariance[i][i]) * standardNormal(rng));
}
