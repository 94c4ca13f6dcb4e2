import type { Rng } from 'montegrade/math';

interface Params {
  logDensity: (x: number[]) => number;
  gradient: (x: number[]) => number[];
  h: number;
}

export function step(rng: Rng, { logDensity, gradient, h }: Params, x: number[]): number[] {
  throw new Error('TODO');
}
