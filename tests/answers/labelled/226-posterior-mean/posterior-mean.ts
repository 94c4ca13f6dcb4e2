import type { Rng } from 'montegrade/math';
import { lik } from './helpers';

interface Params {
  x: number[][];
  y: number[];
  priorSd: number;
  M: number;
  coordinate: number;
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

export function estimate(rng: Rng, { x, y, priorSd, M, coordinate }: Params, n: number): Estimate {
  const kept: number[] = [];
  while (kept.length < n) {
    const th = Array.from({ length: 4 }, () => priorSd * randn(rng));
    if (rng() < lik(x, y, th) / M) kept.push(th[coordinate]);
  }
  return interval(kept);
}
