import type { Rng } from 'montegrade/math';

interface Params {
  logDensity: (x: number) => number;
  scale: number;
}

export function step(rng: Rng, { logDensity, scale }: Params, x: number): number {
  throw new Error('TODO');
}
