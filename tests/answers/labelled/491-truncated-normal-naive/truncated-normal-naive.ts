import type { Rng } from 'montegrade/math';
import { normalCdf } from 'montegrade/math';

interface Params {
  mu: number;
  sigma: number;
  b: number;
}

export function propose(rng: Rng, { mu, sigma }: Params): number {
  return mu + sigma * gauss(rng);
}

export function sample(rng: Rng, params: Params): number {
  return Math.max(params.b, propose(rng, params));
}

export function bound({ mu, sigma, b }: Params): number {
  return 1 / normalCdf((mu - b) / sigma);
}

// Box-Muller
function gauss(rng: Rng): number {
  const r = Math.sqrt(-2 * Math.log(rng()));
  return r * Math.cos(2 * Math.PI * rng());
}
