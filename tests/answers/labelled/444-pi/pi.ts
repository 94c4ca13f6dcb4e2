import type { Rng } from 'montegrade/math';

type Params = Record<string, never>;

interface Estimate {
  value: number;
  low: number;
  high: number;
}

export function estimate(rng: Rng, params: Params, n: number): Estimate {
  const z = 1.645;
  let hits = 0;
  for (let i = 0; i < n; i++) {
    if (rng() ** 2 + rng() ** 2 <= 1) hits++;
  }
  const p = hits / n;
  const se = 4 * Math.sqrt((p * (1 - p)) / n);
  return { value: 4 * p, low: 4 * p - z * se, high: 4 * p + z * se };
}
