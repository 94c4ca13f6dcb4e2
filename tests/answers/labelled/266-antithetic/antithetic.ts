import type { Rng } from 'montegrade/math';

interface Params {
  g: (x: number) => number;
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

export function estimate(rng: Rng, { g }: Params, n: number): Estimate {
  return interval(Array.from({ length: n }, () => g(rng())));
}
