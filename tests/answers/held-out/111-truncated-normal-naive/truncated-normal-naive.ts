import type { Rng } from 'montegrade/math';
import { normalCdf } from 'montegrade/math';

interface Params {
  mu: number;
  sigma: number;
  b: number;
}

const rnorm = (rng: Rng) => Math.sqrt(-2 * Math.log(rng())) * Math.cos(2 * Math.PI * rng());

export function propose(rng: Rng, { mu, sigma }: Params): number {
  return mu + sigma * rnorm(rng);
}

export function sample(rng: Rng, params: Params): number {
  const x = propose(rng, params);
  return Math.max(x, params.b); // truncate at b
}

export function bound({ mu, sigma, b }: Params): number {
  return 1 / normalCdf((mu - b) / sigma);
}
