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

export function estimate(rng: Rng, { g, inside, lower, upper }: Params, n: number): Estimate {
  const V = upper.reduce((v, u, k) => v * (u - lower[k]), 1);
  const vals: number[] = [];
  for (let i = 0; i < n; i++) {
    const pt = upper.map((u, k) => lower[k] + rng() * (u - lower[k]));
    if (!inside(pt)) continue;
    vals.push(V * g(pt));
  }
  const I = mean(vals);
  const e = 1.96 * sd(vals) / Math.sqrt(vals.length);
  return { value: I, low: I - e, high: I + e };
}
