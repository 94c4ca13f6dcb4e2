import type { Rng } from 'montegrade/math';

interface Params {
  t: number;
}

interface Estimate {
  value: number;
  low: number;
  high: number;
}

function randn(rng: Rng): number {
  return Math.sqrt(-2 * Math.log(rng())) * Math.cos(2 * Math.PI * rng());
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

export function estimate(rng: Rng, { t }: Params, n: number): Estimate {
  const ys: number[] = [];
  for (let i = 0; i < n; i++) {
    const x = t + randn(rng);
    const weight = Math.exp(-t * x - (t * t) / 2);
    ys.push(x > t ? weight : 0);
  }
  return interval(ys);
}
