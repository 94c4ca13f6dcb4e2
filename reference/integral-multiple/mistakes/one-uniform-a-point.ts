import type { Rng } from 'montegrade/math';
import { estimate as correct, type Estimate, type Params } from '../solution';

export function estimate(rng: Rng, params: Params, n: number): Estimate {
  let calls = 0;
  let u = 0;
  return correct(() => (calls++ % params.lower.length === 0 ? (u = rng()) : u), params, n);
}
