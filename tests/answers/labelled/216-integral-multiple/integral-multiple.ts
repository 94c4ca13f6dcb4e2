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

// mean and 95% interval
function interval(ys: number[]): Estimate {
  let mean = 0;
  for (const v of ys) mean += v;
  mean /= ys.length;
  let ss = 0;
  for (const v of ys) ss += (v - mean) * (v - mean);
  const se = Math.sqrt(ss / (ys.length - 1)) / Math.sqrt(ys.length);
  return { value: mean, low: mean - 1.96 * se, high: mean + 1.96 * se };
}

export function estimate(rng: Rng, { g, inside, lower, upper }: Params, n: number): Estimate {
  const vol = lower.reduce((v, l, k) => v * (upper[k] - l), 1);
  const ys: number[] = [];
  for (let i = 0; i < n; i++) {
    const pt = lower.map((l, k) => l + (upper[k] - l) * rng());
    if (inside(pt)) ys.push(vol * g(pt));
  }
  return interval(ys);
}
