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
  const volume = lower.reduce((v, l, k) => v * (upper[k] - l), 1);
  const drawInD = (): number[] => {
    const p = lower.map((l, k) => l + (upper[k] - l) * rng());
    return inside(p) ? p : drawInD();
  };
  const ys = Array.from({ length: n }, () => volume * g(drawInD()));
  const value = ys.reduce((s, y) => s + y, 0) / n;
  const se = Math.sqrt(ys.reduce((s, y) => s + (y - value) ** 2, 0) / (n - 1) / n);
  return { value, low: value - 1.96 * se, high: value + 1.96 * se };
}
