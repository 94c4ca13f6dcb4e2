import type { Rng } from 'montegrade/math';
import { normal, likelihood } from './helpers';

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

export function estimate(rng: Rng, { x, y, priorSd, M, coordinate }: Params, n: number): Estimate {
  let sum = 0;
  let squares = 0;
  let count = 0;
  while (count < n) {
    const theta = Array.from({ length: 4 }, () => priorSd * normal(rng));
    if (M * rng() > likelihood(x, y, theta)) continue;
    sum += theta[coordinate];
    squares += theta[coordinate] ** 2;
    count++;
  }
  const value = sum / n;
  const se = Math.sqrt((squares - n * value ** 2) / (n - 1) / n);
  return { value, low: value - 1.96 * se, high: value + 1.96 * se };
}
