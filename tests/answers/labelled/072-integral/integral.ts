import type { Rng } from 'montegrade/math';
import { summarise } from './helpers';

interface Params {
  g: (x: number) => number;
  a: number;
  b: number;
}

interface Estimate {
  value: number;
  low: number;
  high: number;
}

export function estimate(rng: Rng, { g, a, b }: Params, n: number): Estimate {
  const terms: number[] = [];
  while (terms.length < n) {
    terms.push((b - a) * g(a + rng() * (b - a)));
  }
  return summarise(terms);
}
