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
  // Welford's running mean and variance
  let mean = 0;
  let m2 = 0;
  for (let i = 1; i <= n; i++) {
    const x = quantile(rng());
    const term = g(x) / density(x);
    const delta = term - mean;
    mean += delta / i;
    m2 += delta * (term - mean);
  }
  const s = m2 / (n - 1);
  const radius = (1.96 * s) / Math.sqrt(n);
  return { value: mean, low: mean - radius, high: mean + radius };
}
