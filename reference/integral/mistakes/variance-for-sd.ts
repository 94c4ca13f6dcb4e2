import type { Rng } from 'montegrade/math';
import { estimate as correct, type Estimate, type Params } from '../solution';

export function estimate(rng: Rng, params: Params, n: number): Estimate {
  const { value, high } = correct(rng, params, n);
  const variance = n * ((high - value) / 1.96) ** 2;
  const halfWidth = (1.96 * variance) / Math.sqrt(n);
  return { value, low: value - halfWidth, high: value + halfWidth };
}
