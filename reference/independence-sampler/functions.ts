import type { Rng } from 'montegrade/math';

export function bounded(x: number): number {
  return x > 0 && x < 1 ? Math.log(x) + 3 * Math.log1p(-x) : -Infinity;
}

export function drawSquare(rng: Rng): number {
  return rng() ** 2;
}

export function logSquare(x: number): number {
  return -Math.log(x) / 2;
}
