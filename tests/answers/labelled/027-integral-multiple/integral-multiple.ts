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

export function estimate(rng: Rng, { g, inside, lower, upper }: Params, n: number): Estimate {
  const sides = upper.map((u, k) => u - lower[k]);
  const volume = sides.reduce((v, side) => v + side);
  let s1 = 0;
  let s2 = 0;
  for (let i = 0; i < n; i++) {
    const point = sides.map((side, k) => lower[k] + side * rng());
    const y = inside(point) ? volume * g(point) : 0;
    s1 += y;
    s2 += y * y;
  }
  const value = s1 / n;
  const half = 1.96 * Math.sqrt((s2 / n - value * value) / (n - 1));
  return { value, low: value - half, high: value + half };
}
