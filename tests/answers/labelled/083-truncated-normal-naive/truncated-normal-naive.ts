import type { Rng } from 'montegrade/math';
import { normalCdf } from 'montegrade/math';

interface Params {
  mu: number;
  sigma: number;
  b: number;
}

export function propose(rng: Rng, { mu, sigma }: Params): number {
  return mu + sigma * Math.sqrt(-2 * Math.log(rng())) * Math.cos(2 * Math.PI * rng());
}

export function sample(rng: Rng, params: Params): number {
  let x = propose(rng, params);
  while (x < params.b) x = propose(rng, params);
  return x;
}

export function bound({ mu, sigma, b }: Params): number {
  const probability = normalCdf((b - mu) / sigma);
  return 1 / probability;
}
