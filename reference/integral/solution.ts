import type { Rng } from 'montegrade/math';

export interface Params {
  g: (x: number) => number;
  a: number;
  b: number;
}

export interface Estimate {
  value: number;
  low: number;
  high: number;
}

/** Plain Monte Carlo: the integral is the mean of (b − a)·g(X), for X uniform on [a, b]. */
export function estimate(rng: Rng, { g, a, b }: Params, n: number): Estimate {
  const terms: number[] = [];
  for (let i = 0; i < n; i++) terms.push((b - a) * g(a + (b - a) * rng()));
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
