import type { Rng } from 'montegrade/math';

interface Params {
  mu: number;
  sigma: number;
  b: number;
}

export function propose(rng: Rng, { mu, sigma }: Params): number {
  throw new Error('TODO');
}

export function sample(rng: Rng, params: Params): number {
  throw new Error('TODO');
}

export function bound({ mu, sigma, b }: Params): number {
  throw new Error('TODO');
}
