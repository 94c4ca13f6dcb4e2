import type { Rng } from 'montegrade/math';
import { cholesky, type Params, standardNormal } from '../solution';

export { cholesky } from '../solution';

export function sample(rng: Rng, { mean, covariance }: Params): number[] {
  return cholesky(covariance).map((row, i) =>
    row.reduce((sum, entry) => sum + entry * standardNormal(rng), mean[i]),
  );
}
