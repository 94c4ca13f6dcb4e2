import type { Rng } from 'montegrade/math';

interface Params {
  x: number[][];
  y: number[];
  priorSd: number;
  M: number;
}

export function propose(rng: Rng, { priorSd }: Params): number[] {
  throw new Error('TODO');
}

export function sample(rng: Rng, params: Params): number[] {
  throw new Error('TODO');
}
