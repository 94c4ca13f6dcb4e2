import type { Rng } from 'montegrade/math';

interface Params {
  g: (x: number) => number;
  h: (x: number) => number;
  hMean: number;
}

interface Estimate {
  value: number;
  low: number;
  high: number;
}

function summary(data: number[]): Estimate {
  const count = data.length;
  const value = data.reduce((s, t) => s + t, 0) / count;
  const s2 = data.reduce((s, t) => s + (t - value) ** 2, 0) / (count - 1);
  const half = 1.96 * Math.sqrt(s2 / count);
  return { value, low: value - half, high: value + half };
}

const avg = (v: number[]) => v.reduce((s, t) => s + t, 0) / v.length;

function cov(a: number[], b: number[]) {
  const ma = avg(a),
    mb = avg(b);
  return avg(a.map((t, i) => (t - ma) * (b[i] - mb)));
}

export function estimate(rng: Rng, { g, h, hMean }: Params, n: number): Estimate {
  const us = Array.from({ length: n }, () => rng());
  const gs = us.map((u) => g(u));
  const hs = us.map((u) => h(u));
  const beta = cov(gs, hs) / cov(gs, gs);
  return summary(gs.map((y, i) => y - beta * (hs[i] - hMean)));
}
