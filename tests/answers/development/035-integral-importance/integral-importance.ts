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
  double sum = 0.0, sumsq = 0.0;
  for (int i = 0; i < n; i++) {
    double x = quantile(rng());
    double w = g(x) / density(x);
    sum += w;
    sumsq += w * w;
  }
  const m = sum / n;
  const hw = 1.96 * Math.sqrt((sumsq - n * m * m) / (n - 1) / n);
  return { value: m, low: m - hw, high: m + hw };
}
