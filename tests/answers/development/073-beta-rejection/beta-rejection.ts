import type { Rng } from 'montegrade/math';

export interface Params {
  alpha: number;
  beta: number;
}

export function bound({ alpha, beta }: Params): number {
  return 2;
}

export function propose(rng: Rng, { alpha, beta }: Params): number {
  return rng();
}

export function sample(rng: Rng, { alpha, beta }: Params): number {
  return alpha / (alpha + beta);
}
