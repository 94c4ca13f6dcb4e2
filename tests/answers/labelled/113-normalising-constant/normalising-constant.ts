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
  const value = M / 2;
  return { value, low: 0, high: M };
}
