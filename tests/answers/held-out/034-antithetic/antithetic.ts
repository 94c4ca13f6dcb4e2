import type { Rng } from 'montegrade/math';

interface Params {
  g: (x: number) => number;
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

export function estimate(rng: Rng, { g }: Params, n: number): Estimate {
  const N = n / 2;
  const Y: number[] = [];
  for (let i = 0; i < N; i++) {
    const U = rng();
    Y[i] = g(U) + g(1 - U);
  }
  const m = mean(Y);
  const half = sd(Y) / Math.sqrt(N);
  return { value: m, low: m - half, high: m + half };
}
