import { gamma, type Rng } from 'montegrade/math';

interface Params {
  alpha: number;
  beta: number;
}

function f(x: number, a: number, b: number): number {
  return (gamma(a + b) / gamma(a) / gamma(b)) * Math.pow(x, a - 1) * Math.pow(1 - x, b - 1);
}

export function bound({ alpha, beta }: Params): number {
  return f((alpha - 1) / (alpha + beta - 2), alpha, beta);
}

export function propose(rng: Rng): number {
  return rng();
}

export function sample(rng: Rng, { alpha, beta }: Params): number {
  const c = bound({ alpha, beta });
  let y = propose(rng);
  while (c * rng() > f(y, alpha, beta)) {
    y = propose(rng);
  }
  return y;
}
