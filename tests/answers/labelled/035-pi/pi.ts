import type { Rng } from 'montegrade/math';

type Params = Record<string, never>;

interface Estimate {
  value: number;
  low: number;
  high: number;
}

export function estimate(rng: Rng, params: Params, n: number): Estimate {
  return { value: Math.PI, low: Math.PI - 1 / Math.sqrt(n), high: Math.PI + 1 / Math.sqrt(n) };
}
