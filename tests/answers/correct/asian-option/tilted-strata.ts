import type { Rng } from 'montegrade/math';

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
  const halfWidth = 2.093 * Math.sqrt(variance / count);
  return { value, low: value - halfWidth, high: value + halfWidth };
}

export function estimate(rng: Rng, params: Params, n: number): Estimate {
  const { spot, strike, rate, volatility, T, m } = params;
  const drift = ((rate - volatility ** 2 / 2) * T) / m;
  const sd = volatility * Math.sqrt(T / m);
  const discount = Math.exp(-rate * T);
  const norm = Math.sqrt((m * (m + 1) * (2 * m + 1)) / 6);
  const direction = Array.from({ length: m }, (_, k) => (m - k) / norm);
  const centre =
    1.2 + (0.55 * (Math.log(strike / spot) - (drift * (m + 1)) / 2)) / ((sd * norm) / m);
  const strata = n / 20;
  const means: number[] = [];
  const z = direction.map(() => 0);
  for (let batch = 0; batch < 20; batch++) {
    let total = 0;
    for (let stratum = 0; stratum < strata; stratum++) {
      const u = (stratum + rng()) / strata;
      const wanted = centre + 0.5 * Math.log(u / (1 - u));
      const weight =
        (Math.exp((-wanted * wanted) / 2) / Math.sqrt(2 * Math.PI)) * (0.5 / (u * (1 - u)));
      let along = 0;
      for (let k = 0; k < m; k++) along += (z[k] = standardNormal(rng)) * direction[k];
      let price = spot;
      let prices = 0;
      for (let k = 0; k < m; k++)
        prices += price *= Math.exp(drift + sd * (z[k] + (wanted - along) * direction[k]));
      total += weight * Math.max(prices / m - strike, 0);
    }
    means.push((discount * total) / strata);
  }
  return average(means);
}
