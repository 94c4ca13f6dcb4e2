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

const rnorm = (rng: Rng) => Math.sqrt(-2 * Math.log(rng())) * Math.cos(2 * Math.PI * rng());

function mean(v: number[]) {
  let s = 0;
  for (const e of v) s += e;
  return s / v.length;
}

function sd(v: number[]) {
  const mu = mean(v);
  let s = 0;
  for (const e of v) s += (e - mu) ** 2;
  return Math.sqrt(s / (v.length - 1));
}

export function estimate(
  rng: Rng,
  { spot, strike, rate, volatility, T }: Params,
  n: number,
): Estimate {
  const pay = [];
  for (let i = 0; i < n; i++) {
    const noise = volatility * T * rnorm(rng);
    const ST = spot * Math.exp((rate - volatility ** 2 / 2) * T + noise);
    pay.push(Math.max(0, ST - strike));
  }
  const df = Math.exp(rate * T);
  const C = df * mean(pay);
  const e = 1.96 * df * sd(pay) / Math.sqrt(n);
  return { value: C, low: C - e, high: C + e };
}
