import type { Rng } from 'montegrade/math';
import { normalCdf } from 'montegrade/math';

interface Params {
  mu: number;
  sigma: number;
  b: number;
}

export function propose(rng: Rng, { mu, sigma }: Params): number {
  const z = Math.sqrt(-2 * Math.log(rng())) * Math.cos(2 * Math.PI * rng());
  return z * sigma + mu;
}

export function sample(rng: Rng, params: Params): number {
  // truncate at b
  return Math.max(params.b, propose(rng, params));
}

export function bound({ mu, sigma, b }: Params): number {
  return 1 / normalCdf((mu - b) / sigma);
}
