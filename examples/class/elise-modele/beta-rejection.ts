import { gamma, type Rng } from 'montegrade/math';

interface Params {
  alpha: number;
  beta: number;
}

function densite(x: number, { alpha, beta }: Params): number {
  const constante = gamma(alpha + beta) / (gamma(alpha) * gamma(beta));
  return constante * x ** (alpha - 1) * (1 - x) ** (beta - 1);
}

export function bound(params: Params): number {
  // Je prends le double du maximum, par sécurité.
  return 2 * densite((params.alpha - 1) / (params.alpha + params.beta - 2), params);
}

export function propose(rng: Rng): number {
  return rng();
}

export function sample(rng: Rng, params: Params): number {
  const c = bound(params);
  let candidat: number;
  do {
    candidat = propose(rng);
  } while (rng() * c > densite(candidat, params));
  return candidat;
}
