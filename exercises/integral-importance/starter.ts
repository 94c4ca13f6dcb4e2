import type { Rng } from 'montegrade/math';

interface Params {
  g: (x: number) => number;
  density: (x: number) => number;
  quantile: (u: number) => number;
}

interface Estimate {
  value: number;
  low: number;
  high: number;
}

export function estimate(rng: Rng, { g, density, quantile }: Params, n: number): Estimate {
  throw new Error('TODO');
}
