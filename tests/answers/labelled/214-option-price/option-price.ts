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

/** Polar method. */
function stdNormal(rng: Rng): number {
  while (true) {
    const u = 2 * rng() - 1;
    const v = 2 * rng() - 1;
    const s = u * u + v * v;
    if (s > 0 && s < 1) return u * Math.sqrt((-2 * Math.log(s)) / s);
  }
}

function summary(data: number[]): Estimate {
  const count = data.length;
  const value = data.reduce((s, t) => s + t, 0) / count;
  const s2 = data.reduce((s, t) => s + (t - value) ** 2, 0) / (count - 1);
  const half = 1.96 * Math.sqrt(s2 / count);
  return { value, low: value - half, high: value + half };
}

export function estimate(
  rng: Rng,
  { spot, strike, rate, volatility, T }: Params,
  n: number,
): Estimate {
  const drift = (rate - 0.5 * volatility ** 2) * T;
  const discount = Math.exp(-rate);
  const payoffs: number[] = [];
  for (let i = 0; i < n; i++) {
    const sT = spot * Math.exp(drift + volatility * Math.sqrt(T) * stdNormal(rng));
    payoffs.push(discount * Math.max(sT - strike, 0));
  }
  return summary(payoffs);
}
