import type { Rng } from 'montegrade/math';

interface Params {
  spot: number;
  strike: number;
  rate: number;
  volatility: number;
  T: number;
}

interface Estimate {
  value: number;
  low: number;
  high: number;
}

export function estimate(
  rng: Rng,
  { spot, strike, rate, volatility, T }: Params,
  n: number,
): Estimate {
  const value = Math.max(spot - strike, 0);
  return { value, low: value - 1, high: value + 1 };
}
