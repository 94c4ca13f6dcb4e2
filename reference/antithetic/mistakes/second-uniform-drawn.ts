import type { Rng } from 'montegrade/math';

interface Params {
  g: (x: number) => number;
}

interface Estimate {
  value: number;
  low: number;
  high: number;
}

function average(terms: number[]): Estimate {
  const count = terms.length;
  const value = terms.reduce((sum, term) => sum + term, 0) / count;
  const variance = terms.reduce((sum, term) => sum + (term - value) ** 2, 0) / (count - 1);
  const halfWidth = 1.96 * Math.sqrt(variance / count);
  return { value, low: value - halfWidth, high: value + halfWidth };
}

export function estimate(rng: Rng, { g }: Params, n: number): Estimate {
  const terms: number[] = [];
  for (let i = 0; i < n / 2; i++) {
    const u = rng();
    terms.push((g(u) + g(1 - rng())) / 2);
  }
  return average(terms);
}
