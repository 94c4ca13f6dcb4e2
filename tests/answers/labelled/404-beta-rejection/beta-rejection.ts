import type { Rng } from 'montegrade/math';
import { gamma } from 'montegrade/math';

export interface Params {
  alpha: number;
  beta: number;
}

export function bound({ alpha, beta }: Params): number {
  const mode = (alpha - 1) / (alpha + beta - 1);
  return pdf(mode, alpha, beta);
}

export function propose(rng: Rng, { alpha, beta }: Params): number {
  return rng();
}

export function sample(rng: Rng, { alpha, beta }: Params): number {
  const c = bound({ alpha, beta });
  while (true) {
    const x = propose(rng, { alpha, beta });
    if (rng() * c <= pdf(x, alpha, beta)) return x;
  }
}

function pdf(x: number, a: number, b: number) {
  return (gamma(a + b) / (gamma(a) * gamma(b))) * x ** (a - 1) * (1 - x) ** (b - 1);
}
