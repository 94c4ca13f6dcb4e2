import type { Rng } from 'montegrade/math';
import { type Params, propose } from '../solution';

export { bound, propose } from '../solution';

export function sample(rng: Rng, params: Params): number {
  return params.b + Math.abs(propose(rng, params) - params.b);
}
