import type { Rng } from 'montegrade/math';
import { estimate as correct, type Estimate, type Params } from '../solution';

export function estimate(rng: Rng, params: Params, n: number): Estimate {
  return correct(rng, { ...params, coordinate: params.coordinate - 1 }, n);
}
