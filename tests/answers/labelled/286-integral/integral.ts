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
  let sum = 0,
    sumSq = 0;
  for (let i = 0; i < n; i++) {
    const y = g(a + (b - a) * rng());
    sum += y;
    sumSq += y * y;
  }
  const mean = sum / n;
  const s = Math.sqrt((sumSq - n * mean * mean) / (n - 1));
  const value = (b - a) * mean;
  const margin = (1.96 * s) / Math.sqrt(n);
  return { value, low: value - margin, high: value + margin };
}
