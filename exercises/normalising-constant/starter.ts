import type { Rng } from 'montegrade/math';

interface Params {
  f: (x: number) => number;
  M: number;
}

interface Estimate {
  value: number;
  low: number;
  high: number;
}

export function estimate(rng: Rng, { f, M }: Params, n: number): Estimate {
  throw new Error('TODO');
}
