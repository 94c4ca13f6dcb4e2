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
  const ys = [];
  let total = 0;
  for (let i = 0; i < n; i++) {
    ys.push((b - a) * g(a + (b - a) * rng()));
    total += ys[i];
  }
  const ybar = total / n;
  let ss = 0;
  for (const y in ys) {
    ss += (y - ybar) ** 2;
  }
  const h = 1.96 * Math.sqrt(ss / (n - 1) / n);
  return { value: ybar, low: ybar - h, high: ybar + h };
}
