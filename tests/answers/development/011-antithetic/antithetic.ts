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
  const vals: number[] = [];
  while (vals.length < n) {
    const u = rng();
    vals.push(g(u), g(1 - u));
  }
  const value = mean(vals);
  const r = 1.96 * sd(vals) / Math.sqrt(n);
  return { value, low: value - r, high: value + r };
}
