import type { Rng } from 'montegrade/math';
import { type Params, propose } from '../solution';

export { propose } from '../solution';

export function sample(rng: Rng, params: Params): number[] {
  return propose(rng, params);
}
