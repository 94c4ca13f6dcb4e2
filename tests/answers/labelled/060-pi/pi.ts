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
    const x = rng();
    const y = rng();
    if (x * x + y * y <= 1) hits++;
  }
  const p = hits / n;
  const margin = 1.96 * Math.sqrt((p * (1 - p)) / n);
  return { value: 4 * p, low: 4 * p - margin, high: 4 * p + margin };
}
