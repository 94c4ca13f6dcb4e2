import type { Rng } from 'montegrade/math';
import { type Params, propose } from '../solution';

export { bound, propose } from '../solution';

export function sample(rng: Rng, params: Params): number {
  return Math.max(propose(rng, params), params.b);
}
