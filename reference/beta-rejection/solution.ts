import { gamma, type Rng } from 'montegrade/math';

export interface Params {
  alpha: number;
  beta: number;
}

/** The density without its constant, which cancels in f/c. */
export function shape(x: number, { alpha, beta }: Params): number {
  return x ** (alpha - 1) * (1 - x) ** (beta - 1);
}

export function mode({ alpha, beta }: Params): number {
  return (alpha - 1) / (alpha + beta - 2);
}

export function density(x: number, params: Params): number {
  const { alpha, beta } = params;
  return (shape(x, params) * gamma(alpha + beta)) / (gamma(alpha) * gamma(beta));
}

export function bound(params: Params): number {
  return density(mode(params), params);
}

export function propose(rng: Rng): number {
  return rng();
}

/** Rejection from the lowest rectangle that holds the density. */
export function sample(rng: Rng, params: Params): number {
  const top = shape(mode(params), params);
  for (;;) {
    const candidate = propose(rng);
    if (rng() * top <= shape(candidate, params)) return candidate;
  }
}
