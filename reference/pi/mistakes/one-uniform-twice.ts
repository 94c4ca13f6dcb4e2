import type { Rng } from 'montegrade/math';
import { around, type Estimate, type Params } from '../solution';

export function estimate(rng: Rng, params: Params, n: number): Estimate {
  let hits = 0;
  for (let i = 0; i < n; i++) {
    const u = rng();
    if (u * u + u * u <= 1) hits++;
  }
  const value = (4 * hits) / n;
  return around(value, Math.sqrt((value * (4 - value)) / n));
}
