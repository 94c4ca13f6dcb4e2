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

const avg = (v: number[]) => v.reduce((a, b) => a + b, 0) / v.length;

const randn = (rng: Rng) => Math.sqrt(-2 * Math.log(rng())) * Math.sin(2 * Math.PI * rng());

function interval(ys: number[]) {
  const value = avg(ys);
  const s2 = ys.reduce((s, y) => s + (y - value) ** 2, 0) / (ys.length - 1);
  const half = 1.96 * Math.sqrt(s2 / ys.length);
  return { value, low: value - half, high: value + half };
}

export function estimate(rng: Rng, { x, y, priorSd, M, coordinate }: Params, n: number): Estimate {
  const draws: number[] = [];
  while (draws.length < n) {
    const theta = Array.from({ length: 4 }, () => priorSd * randn(rng));
    if (rng() < lik(theta, x, y) / M) draws.push(theta[coordinate]);
  }
  return interval(draws);
}
