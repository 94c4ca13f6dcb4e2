import type { Rng } from 'montegrade/math';

interface Params {
  logDensity: (x: number[]) => number;
  gradient: (x: number[]) => number[];
  h: number;
  steps: number;
}

export function step(rng: Rng, { logDensity, gradient, h, steps }: Params, x: number[]): number[] {
  throw new Error('TODO');
}
