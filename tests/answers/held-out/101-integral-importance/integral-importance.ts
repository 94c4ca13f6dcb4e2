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

function mean(v: number[]) {
  let s = 0;
  for (const e of v) s += e;
  return s / v.length;
}

function sd(v: number[]) {
  const mu = mean(v);
  let s = 0;
  for (const e of v) s += (e - mu) ** 2;
  return Math.sqrt(s / (v.length - 1));
}

export function estimate(rng: Rng, { g, density, quantile }: Params, n: number): Estimate {
  const w = new Array(n);
  for (let i = 0; i < n; i++) {
    const u = rng();
    const x = quantile(u);
    w[i] = g(x) / density(u);
  }
  const est = mean(w), se = sd(w) / Math.sqrt(n);
  return { value: est, low: est - 1.96 * se, high: est + 1.96 * se };
}
