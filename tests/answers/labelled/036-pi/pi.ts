import type { Rng } from 'montegrade/math';

type Params = Record<string, never>;

interface Estimate {
  value: number;
  low: number;
  high: number;
}

export function estimate(rng: Rng, params: Params, n: number): Estimate {
  const inDisc = Array.from({ length: n }, () => rng() ** 2 + rng() ** 2 <= 1);
  const share = inDisc.filter(Boolean).length / n;
  const value = 4 * share;
  const se = 4 * Math.sqrt((value * (1 - value)) / n);
  return {
    value,
    low: value - 1.96 * se,
    high: value + 1.96 * se,
  };
}
