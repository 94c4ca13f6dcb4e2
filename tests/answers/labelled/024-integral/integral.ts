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
  const ys: number[] = [];
  for (let i = 0; i < n; i++) ys.push((b - a) * g(a + (b - a) * rng()));
  ys.sort((p, q) => p - q);
  // keep the central 95%
  return {
    value: ys.reduce((s, y) => s + y) / n,
    low: ys[Math.floor(0.025 * n)],
    high: ys[Math.floor(0.975 * n)],
  };
}
