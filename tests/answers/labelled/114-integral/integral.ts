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
  const width = b - a;
  let sum = 0;
  let sumSq = 0;
  for (let i = 0; i < n; i++) {
    const x = width * rng();
    const y = width * g(x);
    sum += y;
    sumSq += y * y;
  }
  const value = sum / n;
  const s = Math.sqrt((sumSq - n * value * value) / (n - 1));
  const err = (1.96 * s) / Math.sqrt(n);
  return { value, low: value - err, high: value + err };
}
