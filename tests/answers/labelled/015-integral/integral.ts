import type { Rng } from 'montegrade/math';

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
  const ys = Array.from({ length: n }, () => g(a + (b - a) * rng()));
  const mean = ys.reduce((s, y) => s + y, 0) / n;
  const variance = ys.reduce((s, y) => s + (y - mean) ** 2, 0) / (n - 1);
  const value = (b - a) * mean;
  const half = 1.96 * Math.sqrt(variance / n);
  return { value, low: value - half, high: value + half };
}
