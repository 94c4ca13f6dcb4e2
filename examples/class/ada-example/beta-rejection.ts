import { logGamma, type Rng } from 'montegrade/math';

interface Params {
  alpha: number;
  beta: number;
}

export function bound({ alpha, beta }: Params): number {
  const mode = (alpha - 1) / (alpha + beta - 2);
  const logConstant = logGamma(alpha + beta) - logGamma(alpha) - logGamma(beta);
  return Math.exp(logConstant + (alpha - 1) * Math.log(mode) + (beta - 1) * Math.log(1 - mode));
}

export const propose = (rng: Rng): number => rng();

export function sample(rng: Rng, { alpha, beta }: Params): number {
  const mode = (alpha - 1) / (alpha + beta - 2);
  while (true) {
    const y = propose(rng);
    // The constant cancels in f(y) / f(mode).
    const ratio = (y / mode) ** (alpha - 1) * ((1 - y) / (1 - mode)) ** (beta - 1);
    if (rng() <= ratio) return y;
  }
}
