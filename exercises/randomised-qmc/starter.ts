import type { Rng } from 'montegrade/math';

interface Params {
  g: (point: number[]) => number;
  d: number;
}

interface Estimate {
  value: number;
  low: number;
  high: number;
}

export function estimate(rng: Rng, { g, d }: Params, n: number): Estimate {
  throw new Error('TODO');
}
