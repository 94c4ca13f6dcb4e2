import type { Rng } from 'montegrade/math';
import { gamma } from 'montegrade/math';

export interface Params {
  alpha: number;
  beta: number;
}

function dbeta(x, a, b) {
  const B = gamma(a) * gamma(b) / gamma(a + b);
  return Math.pow(x, a - 1) * Math.pow(1 - x, b - 1) / B;
}

export function bound({ alpha, beta }: Params): number {
  const mode = (alpha - 1) / (alpha + beta - 1);
  return dbeta(mode, alpha, beta);
}

export function propose(rng: Rng, { alpha, beta }: Params): number {
  return rng();
}

export function sample(rng: Rng, { alpha, beta }: Params): number {
  const c = bound({ alpha, beta });
  while (true) {
    const x = propose(rng, { alpha, beta });
    const y = c * rng();
    if (y <= dbeta(x, alpha, beta)) return x;
  }
}
