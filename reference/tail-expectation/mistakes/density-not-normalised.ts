import { normalPdf, type Rng } from 'montegrade/math';

interface Params {
  h: (x: number) => number;
  a: number;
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

export function estimate(rng: Rng, { h, a }: Params, n: number): Estimate {
  const terms: number[] = [];
  for (let i = 0; i < n; i++) {
    const x = a - Math.log(rng()) / a;
    const proposal = Math.exp(-a * (x - a));
    terms.push((h(x) * normalPdf(x)) / proposal);
  }
  return average(terms);
}
