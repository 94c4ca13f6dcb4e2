import { normalCdf, type Rng } from 'montegrade/math';

interface Params {
  spot: number;
  strike: number;
  rate: number;
  volatility: number;
  T: number;
  m: number;
}

interface Estimate {
  value: number;
  low: number;
  high: number;
}

/** Box-Muller, of which one coordinate is enough. */
function standardNormal(rng: Rng): number {
  return Math.sqrt(-2 * Math.log(rng())) * Math.cos(2 * Math.PI * rng());
}

/** The mean of independent terms, with the 95% interval of the central limit theorem. */
function average(terms: number[]): Estimate {
  const count = terms.length;
  const value = terms.reduce((sum, term) => sum + term, 0) / count;
  const variance = terms.reduce((sum, term) => sum + (term - value) ** 2, 0) / (count - 1);
  const halfWidth = 1.96 * Math.sqrt(variance / count);
  return { value, low: value - halfWidth, high: value + halfWidth };
}

/** E[(G − K)⁺] for the geometric mean G, whose logarithm is normal. */
function geometricPayoff({ spot, strike, rate, volatility, T, m }: Params): number {
  const mean = Math.log(spot) + ((rate - volatility ** 2 / 2) * T * (m + 1)) / (2 * m);
  const sd = volatility * Math.sqrt((T * (m + 1) * (2 * m + 1)) / (6 * m * m));
  const d = (mean - Math.log(strike)) / sd;
  return Math.exp(mean + (sd * sd) / 2) * normalCdf(d + sd) - strike * normalCdf(d);
}

/** The call on the geometric mean of the same path is a control variate. */
export function estimate(rng: Rng, params: Params, n: number): Estimate {
  const { spot, strike, rate, volatility, T, m } = params;
  const drift = ((rate - volatility ** 2 / 2) * T) / m;
  const sd = volatility * Math.sqrt(T / m);
  const discount = Math.exp(-rate * T);
  const controlMean = geometricPayoff(params);
  const terms: number[] = [];
  for (let i = 0; i < n; i++) {
    let logPrice = Math.log(spot);
    let prices = 0;
    let logPrices = 0;
    for (let k = 0; k < m; k++) {
      logPrice += drift + sd * standardNormal(rng);
      prices += Math.exp(logPrice);
      logPrices += logPrice;
    }
    const payoff = Math.max(prices / m - strike, 0);
    const control = Math.max(Math.exp(logPrices / m) - strike, 0);
    terms.push(discount * (payoff - control + controlMean));
  }
  return average(terms);
}
