import type { Rng } from 'montegrade/math';

interface Params {
  f: (x: number) => number;
  M: number;
}

export function propose(rng: Rng): number {
  throw new Error('TODO');
}

export function sample(rng: Rng, { f, M }: Params): number {
  throw new Error('TODO');
}
