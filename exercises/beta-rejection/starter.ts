import type { Rng } from 'montegrade/math';

export interface Params {
  alpha: number;
  beta: number;
}

export function bound({ alpha, beta }: Params): number {
  throw new Error('TODO');
}

export function propose(rng: Rng, { alpha, beta }: Params): number {
  throw new Error('TODO');
}

export function sample(rng: Rng, { alpha, beta }: Params): number {
  throw new Error('TODO');
}
