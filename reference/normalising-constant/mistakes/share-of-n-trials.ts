import type { Rng } from 'montegrade/math';
import { around, estimate as correct, type Estimate, type Params } from '../solution';

export function estimate(rng: Rng, params: Params, n: number): Estimate {
  const { value } = correct(rng, params, n);
  return around(value, Math.sqrt((value * (params.M - value)) / n));
}
