import type { Rng } from 'montegrade/math';
import { betaPdf } from './helpers';

export interface Params {
  alpha: number;
  beta: number;
}

export function bound({ alpha, beta }: Params): number {
  return betaPdf((alpha - 1) / (alpha + beta - 2), alpha, beta);
}

export function propose(rng: Rng, { alpha, beta }: Params): number {
  return rng();
}

export function sample(rng: Rng, { alpha, beta }: Params): number {
  const top = bound({ alpha, beta });
  let x: number, y: number;
  do {
    x = propose(rng, { alpha, beta });
    y = top * rng();
  } while (y > betaPdf(x, alpha, beta));
  return x;
}
