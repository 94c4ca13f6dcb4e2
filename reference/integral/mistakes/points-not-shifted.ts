import type { Rng } from 'montegrade/math';
import { estimate as correct, type Estimate, type Params } from '../solution';

export function estimate(rng: Rng, { g, a, b }: Params, n: number): Estimate {
  return correct(rng, { g, a: 0, b: b - a }, n);
}
