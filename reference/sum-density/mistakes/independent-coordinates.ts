import type { Rng } from 'montegrade/math';
import { sample as pair } from '../solution';

export function sample(rng: Rng): number[] {
  return [pair(rng)[0], pair(rng)[1]];
}
