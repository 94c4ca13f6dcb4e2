import type { Rng } from 'montegrade/math';

interface Params {
  g: (x: number) => number;
}

interface Estimate {
  value: number;
  low: number;
  high: number;
}

export function estimate(rng: Rng, { g }: Params, n: number): Estimate {
  const ys: number[] = [];
  for (let i = 0; i < n / 2; i++) {
    const u = rng();
    ys.push((g(u) + g(1 - u)) / 2);
  }
  const value = avg(ys);
  const v = ys.reduce((s, y) => s + (y - value) ** 2, 0) / (ys.length - 1);
  const half = 1.96 * Math.sqrt(v / n);
  return { value, low: value - half, high: value + half };
}

const avg = (v: number[]) => v.reduce((a, b) => a + b, 0) / v.length;
