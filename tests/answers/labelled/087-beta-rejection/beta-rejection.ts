import type { Rng } from 'montegrade/math';
import { gamma } from 'montegrade/math';

export interface Params {
  alpha: number;
  beta: number;
}

function density(x: number, a: number, b: number): number {
  return (gamma(a + b) / (gamma(a) * gamma(b))) * x ** (a - 1) * (1 - x) ** (b - 1);
}

export function bound({ alpha, beta }: Params): number {
  const peak = alpha / (alpha + beta);
  return density(peak, alpha, beta);
}

export function propose(rng: Rng, { alpha, beta }: Params): number {
  return rng();
}

export function sample(rng: Rng, { alpha, beta }: Params): number {
  const c = bound({ alpha, beta });
  while (true) {
    const x = propose(rng, { alpha, beta });
    if (c * rng() <= density(x, alpha, beta)) return x;
  }
}
