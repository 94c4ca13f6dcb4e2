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

function standardNormal(rng: Rng): number {
  return Math.sqrt(-2 * Math.log(rng())) * Math.cos(2 * Math.PI * rng());
}

function average(terms: number[]): Estimate {
  const count = terms.length;
  const value = terms.reduce((sum, term) => sum + term, 0) / count;
  const variance = terms.reduce((sum, term) => sum + (term - value) ** 2, 0) / (count - 1);
  const halfWidth = 1.96 * Math.sqrt(variance / count);
  return { value, low: value - halfWidth, high: value + halfWidth };
}

export function estimate(rng: Rng, params: Params, n: number): Estimate {
  const { spot, strike, rate, volatility, T, m } = params;
  const drift = ((rate - volatility ** 2 / 2) * T) / m;
  const sd = volatility * Math.sqrt(T / m);
  const discount = Math.exp(-rate * T);
  const norm = Math.sqrt((m * (m + 1) * (2 * m + 1)) / 6);
  const direction = Array.from({ length: m }, (_, k) => (m - k) / norm);
  const terms: number[] = [];
  let reach = 0;
  const slopes = direction.map((part) => (reach += sd * part));
  for (let i = 0; i < n; i++) {
    const z = direction.map(() => standardNormal(rng));
    const along = z.reduce((sum, value, k) => sum + value * direction[k], 0);
    let level = 0;
    const sizes = z.map(
      (value, k) => (spot / m) * Math.exp((level += drift + sd * (value - along * direction[k]))),
    );
    let root = 0;
    for (let turn = 0; turn < 2; turn++) {
      let mean = 0;
      let slope = 0;
      for (let k = 0; k < m; k++) {
        const price = sizes[k] * Math.exp(slopes[k] * root);
        mean += price;
        slope += price * slopes[k];
      }
      root -= (Math.log(mean / strike) * mean) / slope;
    }
    let payoff = -strike * normalCdf(-root);
    for (let k = 0; k < m; k++)
      payoff += sizes[k] * Math.exp(slopes[k] ** 2 / 2) * normalCdf(slopes[k] - root);
    terms.push(discount * payoff);
  }
  return average(terms);
}
