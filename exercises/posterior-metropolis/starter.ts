import type { Rng } from 'montegrade/math';

interface Params {
  x: number[][];
  y: number[];
  priorSd: number;
  scale: number;
}

export function step(rng: Rng, params: Params, theta: number[]): number[] {
  throw new Error('TODO');
}
