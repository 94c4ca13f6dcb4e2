import type { Rng } from 'montegrade/math';

interface Params {
  g: (point: number[]) => number;
  inside: (point: number[]) => boolean;
  lower: number[];
  upper: number[];
}

interface Estimate {
  value: number;
  low: number;
  high: number;
}

export function estimate(rng: Rng, { g, inside, lower, upper }: Params, n: number): Estimate {
  throw new Error('TODO');
}
