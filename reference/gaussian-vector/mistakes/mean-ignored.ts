import type { Rng } from 'montegrade/math';
import { affineNormal, cholesky, type Params } from '../solution';

export { cholesky } from '../solution';

export function sample(rng: Rng, { mean, covariance }: Params): number[] {
  return affineNormal(
    rng,
    mean.map(() => 0),
    cholesky(covariance),
  );
}
