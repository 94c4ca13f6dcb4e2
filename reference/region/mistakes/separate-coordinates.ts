import type { Rng } from 'montegrade/math';
import { type Params, sample as accepted } from '../solution';

export { propose } from '../solution';

export function sample(rng: Rng, params: Params): number[] {
  return [accepted(rng, params)[0], accepted(rng, params)[1]];
}
