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
  let s = 0,
    s2 = 0;
  for (let i = 0; i < n; i++) {
    const y = g(a + (b - a) * rng());
    s += y;
    s2 += y * y;
  }
  const mean = s / n;
  const sd = Math.sqrt((s2 - n * mean * mean) / (n - 1));
  const value = (b - a) * mean;
  const err = (1.96 * sd) / Math.sqrt(n);
  return { value, low: value - err, high: value + err };
}
