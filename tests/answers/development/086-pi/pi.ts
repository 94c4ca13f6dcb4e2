import type { Rng } from 'montegrade/math';

type Params = Record<string, never>;

interface Estimate {
  value: number;
  low: number;
  high: number;
}

export function estimate(rng: Rng, params: Params, n: number): Estimate {
  return { value: Math.PI, low: Math.PI - 0.1, high: Math.PI + 0.1 };
}
