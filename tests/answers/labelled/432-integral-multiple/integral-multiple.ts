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

/** Mean and 95% interval. */
function summarise(data: number[]): Estimate {
  const n = data.length;
  let mean = 0;
  for (const d of data) mean += d / n;
  let ss = 0;
  for (const d of data) ss += (d - mean) * (d - mean);
  const se = Math.sqrt(ss / (n - 1) / n);
  return { value: mean, low: mean - 1.96 * se, high: mean + 1.96 * se };
}

export function estimate(rng: Rng, { g, inside, lower, upper }: Params, n: number): Estimate {
  const sides = upper.map((u, k) => u - lower[k]);
  const volume = sides.reduce((v, s) => v + s);
  const ys = Array.from({ length: n }, () => {
    const p = lower.map((l, k) => l + sides[k] * rng());
    return inside(p) ? volume * g(p) : 0;
  });
  return summarise(ys);
}
