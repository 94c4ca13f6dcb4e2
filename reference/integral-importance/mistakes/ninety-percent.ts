import type { Rng } from 'montegrade/math';
import { estimate as correct, type Estimate, type Params } from '../solution';

export function estimate(rng: Rng, params: Params, n: number): Estimate {
  const { value, high } = correct(rng, params, n);
  const halfWidth = ((high - value) * 1.645) / 1.96;
  return { value, low: value - halfWidth, high: value + halfWidth };
}
