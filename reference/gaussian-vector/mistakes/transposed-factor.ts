import type { Rng } from 'montegrade/math';
import { affineNormal, cholesky, type Params } from '../solution';

export { cholesky } from '../solution';

export function sample(rng: Rng, { mean, covariance }: Params): number[] {
  const lower = cholesky(covariance);
  const upper = lower.map((row, i) => row.map((_, j) => lower[j][i]));
  return affineNormal(rng, mean, upper);
}
