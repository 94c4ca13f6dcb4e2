import type { Rng } from 'montegrade/math';
import { gamma } from 'montegrade/math';

export interface Params {
  alpha: number;
  beta: number;
}

function pdf(x: number, a: number, b: number) {
  const k = gamma(a + b) / (gamma(a) * gamma(b));
  return k * x ** (a - 1) * (1 - x) ** (b - 1);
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
    if (c * rng() <= pdf(x, alpha, beta)) return x;
  }
}
