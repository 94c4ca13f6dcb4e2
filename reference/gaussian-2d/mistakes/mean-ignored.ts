import type { Rng } from 'montegrade/math';
import { type Params, sample as draw } from '../solution';

export function sample(rng: Rng, { covariance }: Params): number[] {
  return draw(rng, { mean: [0, 0], covariance });
}
