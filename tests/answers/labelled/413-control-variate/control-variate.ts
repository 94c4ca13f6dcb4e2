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

export function estimate(rng: Rng, { g, h, hMean }: Params, n: number): Estimate {
  const us = Array.from({ length: n }, () => rng());
  const G = us.map((u) => g(u));
  const H = us.map((u) => h(u));
  const beta = cov(G, H) / cov(G, G);
  return interval(G.map((y, i) => y - beta * (H[i] - hMean)));
}

const avg = (v: number[]) => v.reduce((a, b) => a + b, 0) / v.length;

function interval(ys: number[]) {
  const value = avg(ys);
  const s2 = ys.reduce((s, y) => s + (y - value) ** 2, 0) / (ys.length - 1);
  const half = 1.96 * Math.sqrt(s2 / ys.length);
  return { value, low: value - half, high: value + half };
}

function cov(a: number[], b: number[]) {
  const ma = avg(a),
    mb = avg(b);
  return avg(a.map((x, i) => (x - ma) * (b[i] - mb)));
}
