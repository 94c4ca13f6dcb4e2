import type { Rng } from 'montegrade/math';

interface Params {
  mu: number;
  sigma: number;
  b: number;
}

export function rate({ mu, sigma, b }: Params): number {
  throw new Error('TODO');
}

export function propose(rng: Rng, params: Params): number {
  throw new Error('TODO');
}

export function sample(rng: Rng, params: Params): number {
  throw new Error('TODO');
}

export function bound(params: Params): number {
  throw new Error('TODO');
}
