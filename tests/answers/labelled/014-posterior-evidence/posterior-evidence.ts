import type { Rng } from 'montegrade/math';
import { drawPrior, likelihood } from './helpers';

interface Params {
  x: number[][];
  y: number[];
  priorSd: number;
  M: number;
}

interface Estimate {
  value: number;
  low: number;
  high: number;
}

export function estimate(rng: Rng, { x, y, priorSd, M }: Params, n: number): Estimate {
  const T: number[] = [];
  let t = 0;
  while (T.length < n) {
    const theta = drawPrior(rng, priorSd);
    t++;
    if (rng() < likelihood(theta, x, y) / M) {
      T.push(t);
    }
  }
  const mean = T.reduce((a, b) => a + b) / n;
  const variance = T.reduce((a, b) => a + (b - mean) ** 2, 0) / (n - 1);
  const value = M / mean;
  const sd = (M / mean ** 2) * Math.sqrt(variance / n);
  return { value, low: value - 1.96 * sd, high: value + 1.96 * sd };
}
