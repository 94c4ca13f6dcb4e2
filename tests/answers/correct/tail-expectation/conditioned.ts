import { normalCdf, type Rng } from 'montegrade/math';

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
  const tail = normalCdf(-a);
  const terms: number[] = [];
  for (let i = 0; i < n; i++) {
    let x: number;
    do x = Math.sqrt(a * a - 2 * Math.log(rng()));
    while (rng() * x > a);
    terms.push(h(x) * tail);
  }
  return average(terms);
}
