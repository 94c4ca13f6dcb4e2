import type { Rng } from 'montegrade/math';
import { gamma } from 'montegrade/math';

export interface Params {
  alpha: number;
  beta: number;
}

export function bound({ alpha, beta }: Params): number {
  const m = (alpha - 1) / (alpha + beta - 2);
  const k = gamma(alpha + beta) / gamma(alpha) / gamma(beta);
  return k * Math.pow(m, alpha - 1) * Math.pow(1 - m, beta - 1);
}

export function propose(rng: Rng, { alpha, beta }: Params): number {
  return rng();
}

export function sample(rng: Rng, { alpha, beta }: Params): number {
  const k = gamma(alpha + beta) / gamma(alpha) / gamma(beta);
  for (;;) {
    const x = propose(rng, { alpha, beta });
    const fx = k * Math.pow(x, alpha - 1) * Math.pow(1 - x, beta - 1);
    const height = rng();
    if (height < fx) {
      return x;
    }
  }
}
