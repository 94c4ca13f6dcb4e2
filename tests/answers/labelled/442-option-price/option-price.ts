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

// Box-Muller
function gauss(rng: Rng): number {
  const r = Math.sqrt(-2 * Math.log(rng()));
  return r * Math.cos(2 * Math.PI * rng());
}

/** Mean and 95% interval. */
function summarise(data: number[]): Estimate {
  const n = data.length;
  let mean = 0;
  for (const d of data) mean += d / n;
  let ss = 0;
  for (const d of data) ss += (d - mean) * (d - mean);
  const se = Math.sqrt(ss / (n - 1) / n);
  return { value: mean, low: mean - 1.96 * se, high: mean + 1.96 * se };
}

export function estimate(
  rng: Rng,
  { spot, strike, rate, volatility, T }: Params,
  n: number,
): Estimate {
  const discount = Math.exp(-rate);
  const mu = (rate - volatility ** 2 / 2) * T;
  const pay: number[] = [];
  for (let i = 0; i < n; i++) {
    const sT = spot * Math.exp(mu + volatility * Math.sqrt(T) * gauss(rng));
    pay.push(discount * Math.max(sT - strike, 0));
  }
  return summarise(pay);
}
