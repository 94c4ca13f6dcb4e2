import type { Rng } from 'montegrade/math';
import { logGamma } from 'montegrade/math';

export interface Params {
  alpha: number;
  beta: number;
}

function f(x: number, al: number, be: number) {
  const lnC = logGamma(al + be) - logGamma(al) - logGamma(be);
  return Math.exp(lnC + (al - 1) * Math.log(x) + (be - 1) * Math.log(1 - x));
}

export function bound({ alpha, beta }: Params): number {
  return f((alpha - 1) / (alpha + beta - 2), alpha, beta);
}

export function propose(rng: Rng, { alpha, beta }: Params): number {
  return rng();
}

export function sample(rng: Rng, { alpha, beta }: Params): number {
  const c = bound({ alpha, beta });
  let X = 0, Y = 0;
  do {
    X = propose(rng, { alpha, beta });
    Y = rng();
  } while (Y > f(X, alpha, beta));
  return X;
}
