import type { Rng } from 'montegrade/math';
import { sample as accepted } from '../solution';

export { bound, propose } from '../solution';

export function sample(rng: Rng): number[] {
  return [accepted(rng)[0], accepted(rng)[1]];
}
