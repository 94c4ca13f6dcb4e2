import type { Rng } from 'montegrade/math';
import { confidence } from './helpers';

interface Params {
  g: (x: number) => number;
  density: (x: number) => number;
  quantile: (u: number) => number;
}

interface Estimate {
  value: number;
  low: number;
  high: number;
}

export function estimate(rng: Rng, { g, density, quantile }: Params, n: number): Estimate {
  const terms: number[] = [];
  while (terms.length < n) {
    const x = quantile(rng());
    terms.push(g(x) / density(x));
  }
  return confidence(terms);
}
