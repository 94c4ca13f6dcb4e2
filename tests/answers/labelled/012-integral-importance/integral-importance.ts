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
  const values = Array.from({ length: n }, () => quantile(rng())).map((x) => g(x));
  const m = values.reduce((s, v) => s + v, 0) / n;
  const sd = Math.sqrt(values.reduce((s, v) => s + (v - m) ** 2, 0) / (n - 1));
  return { value: m, low: m - (1.96 * sd) / Math.sqrt(n), high: m + (1.96 * sd) / Math.sqrt(n) };
}
