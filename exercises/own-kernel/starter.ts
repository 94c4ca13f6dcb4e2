import type { Rng } from 'montegrade/math';

interface Params {
  logDensity: (x: number[]) => number;
  d: number;
}

export function step(rng: Rng, { logDensity, d }: Params, x: number[]): number[] {
  throw new Error('TODO');
}
