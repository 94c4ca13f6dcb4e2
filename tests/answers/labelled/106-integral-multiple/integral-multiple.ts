import type { Rng } from 'montegrade/math';

interface Params {
  g: (point: number[]) => number;
  inside: (point: number[]) => boolean;
  lower: number[];
  upper: number[];
}

interface Estimate {
  value: number;
  low: number;
  high: number;
}

export function estimate(rng: Rng, { g, inside, lower, upper }: Params, n: number): Estimate {
  const d = lower.length;
  let vol = 1;
  for (let k = 0; k < d; k++) vol *= upper[k] - lower[k];

  const terms: number[] = [];
  for (let i = 0; i < n; i++) {
    const point: number[] = [];
    const u = rng();
    for (let k = 0; k < d; k++) {
      point[k] = lower[k] + u * (upper[k] - lower[k]);
    }
    terms.push(inside(point) ? g(point) * vol : 0);
  }

  let mean = 0;
  for (const t of terms) mean += t / n;
  let variance = 0;
  for (const t of terms) variance += (t - mean) ** 2 / (n - 1);
  const error = 1.96 * Math.sqrt(variance / n);
  return { value: mean, low: mean - error, high: mean + error };
}
