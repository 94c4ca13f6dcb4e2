import type { Rng } from 'montegrade/math';

type Params = Record<string, never>;

interface Estimate {
  value: number;
  low: number;
  high: number;
}

export function estimate(rng: Rng, params: Params, n: number): Estimate {
  let hits = 0;
  for (let i = 0; i < n; i++) {
    if (rng() ** 2 + rng() ** 2 <= 1) hits++;
  }
  const value = (4 * hits) / n;
  const se = 4 * Math.sqrt((value * (1 - value)) / n);
  return { value, low: value - 1.96 * se, high: value + 1.96 * se };
}
