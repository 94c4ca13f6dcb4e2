import type { Rng } from 'montegrade/math';

export interface Params {
  g: (x: number) => number;
  density: (x: number) => number;
  quantile: (u: number) => number;
}

export interface Estimate {
  value: number;
  low: number;
  high: number;
}

/** Importance sampling: the integral is the mean of g(X)/density(X), for X drawn by inversion. */
export function estimate(rng: Rng, { g, density, quantile }: Params, n: number): Estimate {
  const terms: number[] = [];
  for (let i = 0; i < n; i++) {
    const x = quantile(rng());
    terms.push(g(x) / density(x));
  }
  return average(terms);
}

/** The mean of independent terms, with the 95% interval of the central limit theorem. */
export function average(terms: number[]): Estimate {
  const count = terms.length;
  const value = terms.reduce((sum, term) => sum + term, 0) / count;
  const variance = terms.reduce((sum, term) => sum + (term - value) ** 2, 0) / (count - 1);
  const halfWidth = 1.96 * Math.sqrt(variance / count);
  return { value, low: value - halfWidth, high: value + halfWidth };
}
