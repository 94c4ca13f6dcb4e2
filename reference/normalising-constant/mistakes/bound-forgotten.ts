import type { Rng } from 'montegrade/math';
import { estimate as correct, type Estimate, type Params } from '../solution';

export function estimate(rng: Rng, params: Params, n: number): Estimate {
  const { value, low, high } = correct(rng, params, n);
  const lost = params.M;
  return { value: value / lost, low: low / lost, high: high / lost };
}
