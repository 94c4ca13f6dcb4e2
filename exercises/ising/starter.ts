import type { Rng } from 'montegrade/math';

interface Params {
  side: number;
  beta: number;
}

export function step(rng: Rng, { side, beta }: Params, x: number[]): number[] {
  throw new Error('TODO');
}
