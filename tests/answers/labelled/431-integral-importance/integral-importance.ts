import type { Rng } from 'montegrade/math';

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
  for (let i = 0; i < n; i++) {
    const u = rng();
    const x = quantile(u);
    terms.push(g(x) / density(u));
  }
  return interval(terms);
}

const avg = (v: number[]) => v.reduce((a, b) => a + b, 0) / v.length;

function interval(ys: number[]) {
  const value = avg(ys);
  const s2 = ys.reduce((s, y) => s + (y - value) ** 2, 0) / (ys.length - 1);
  const half = 1.96 * Math.sqrt(s2 / ys.length);
  return { value, low: value - half, high: value + half };
}
