import type { Rng } from 'montegrade/math';

interface Params {
  logDensity: (x: number) => number;
  width: number;
}

export function step(rng: Rng, { logDensity, width }: Params, x: number): number {
  throw new Error('TODO');
}
