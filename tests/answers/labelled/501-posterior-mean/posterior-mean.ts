import type { Rng } from 'montegrade/math';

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
  return { value: 0, low: -priorSd, high: priorSd };
}
