import type { Rng } from 'montegrade/math';

interface Params {
  t: number;
}

interface Estimate {
  value: number;
  low: number;
  high: number;
}

// Box-Muller
function gauss(rng: Rng): number {
  const r = Math.sqrt(-2 * Math.log(rng()));
  return r * Math.cos(2 * Math.PI * rng());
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

export function estimate(rng: Rng, { t }: Params, n: number): Estimate {
  const ys: number[] = [];
  for (let i = 0; i < n; i++) {
    const x = t + gauss(rng);
    const w = Math.exp(-t * x - (t * t) / 2);
    ys.push(x > t ? w : 0);
  }
  return summarise(ys);
}
