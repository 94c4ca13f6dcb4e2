import type { Rng } from 'montegrade/math';

interface Params {
  h: (x: number) => number;
  a: number;
}

interface Estimate {
  value: number;
  low: number;
  high: number;
}

export function estimate(rng: Rng, { h, a }: Params, n: number): Estimate {
  throw new Error('TODO');
}
