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

function gauss(rng: Rng): number {
  // Box-Muller
  const u1 = rng();
  const u2 = rng();
  return Math.sqrt(-2 * Math.log(u1)) * Math.cos(2 * Math.PI * u2);
}

export function estimate(
  rng: Rng,
  { spot, strike, rate, volatility, T }: Params,
  n: number,
): Estimate {
  let s1 = 0, s2 = 0;
  const mu = (rate - 0.5 * volatility ** 2) * T;
  for (let i = 0; i < n; i++) {
    const ST = spot * Math.exp(mu + volatility * Math.sqrt(T) * gauss(rng));
    const payoff = Math.max(ST - strike, 0);
    s1 += payoff;
    s2 += payoff * payoff;
  }
  const price = s1 / n;
  const se = Math.sqrt((s2 / n - price * price) / (n - 1));
  return { value: price, low: price - 1.96 * se, high: price + 1.96 * se };
}
