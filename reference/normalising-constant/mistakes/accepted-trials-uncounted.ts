import type { Rng } from 'montegrade/math';
import { estimate as correct, type Estimate, type Params } from '../solution';

export function estimate(rng: Rng, params: Params, n: number): Estimate {
  const { value, low, high } = correct(rng, params, n);
  const overRejections = (integral: number): number => integral / (1 - integral / params.M);
  return { value: overRejections(value), low: overRejections(low), high: overRejections(high) };
}
