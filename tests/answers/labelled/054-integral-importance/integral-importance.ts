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
  const w: number[] = [];
  for (let i = 0; i < n; i++) {
    const u = rng();
    const x = quantile(u);
    w.push(g(x) / density(u));
  }
  const value = w.reduce((s, t) => s + t, 0) / n;
  const s2 = w.reduce((s, t) => s + (t - value) ** 2, 0) / (n - 1);
  const h = 1.96 * Math.sqrt(s2 / n);
  return { value, low: value - h, high: value + h };
}
