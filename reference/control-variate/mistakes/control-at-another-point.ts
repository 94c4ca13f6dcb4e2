import type { Rng } from 'montegrade/math';

interface Params {
  g: (x: number) => number;
  h: (x: number) => number;
  hMean: number;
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

function covariance(xs: number[], ys: number[]): number {
  const xMean = xs.reduce((sum, x) => sum + x, 0) / xs.length;
  const yMean = ys.reduce((sum, y) => sum + y, 0) / ys.length;
  return xs.reduce((sum, x, i) => sum + (x - xMean) * (ys[i] - yMean), 0) / (xs.length - 1);
}

export function estimate(rng: Rng, { g, h, hMean }: Params, n: number): Estimate {
  const values: number[] = [];
  const controls: number[] = [];
  for (let i = 0; i < n; i++) {
    const u = rng();
    values.push(g(u));
    controls.push(h(rng()));
  }
  const beta = covariance(values, controls) / covariance(controls, controls);
  return average(values.map((value, i) => value - beta * (controls[i] - hMean)));
}
