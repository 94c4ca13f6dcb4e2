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

export function estimate(rng: Rng, { g, a, b }: Params, n: number): Estimate {
  const Y: number[] = [];
  for (let i = 0; i < n; i++) {
    const X = a + b * rng();
    Y.push((b - a) * g(X));
  }
  const I = mean(Y);
  const half = 1.96 * sd(Y) / Math.sqrt(n);
  return { value: I, low: I - half, high: I + half };
}
