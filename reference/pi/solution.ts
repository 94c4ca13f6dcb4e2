import type { Rng } from 'montegrade/math';

export type Params = Record<string, never>;

export interface Estimate {
  value: number;
  low: number;
  high: number;
}

/** Hit or miss: the number of points in the quarter disc is binomial, of probability π/4. */
export function estimate(rng: Rng, params: Params, n: number): Estimate {
  let hits = 0;
  for (let i = 0; i < n; i++) {
    if (rng() ** 2 + rng() ** 2 <= 1) hits++;
  }
  const share = hits / n;
  return around(4 * share, 4 * Math.sqrt((share * (1 - share)) / n));
}

/** The 95% interval of the central limit theorem. */
export function around(value: number, standardError: number): Estimate {
  return { value, low: value - 1.96 * standardError, high: value + 1.96 * standardError };
}
