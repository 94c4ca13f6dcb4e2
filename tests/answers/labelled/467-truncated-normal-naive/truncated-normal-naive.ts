import type { Rng } from 'montegrade/math';
import { normalCdf } from 'montegrade/math';

interface Params {
  mu: number;
  sigma: number;
  b: number;
}

export function propose(rng: Rng, { mu, sigma }: Params): number {
  return mu + sigma * randn(rng);
}

export function sample(rng: Rng, params: Params): number {
  let x = propose(rng, params);
  while (x < params.b) x = propose(rng, params);
  return x;
}

export function bound({ mu, sigma, b }: Params): number {
  const p = normalCdf((b - mu) / sigma);
  return 1 / p;
}

const randn = (rng: Rng) => Math.sqrt(-2 * Math.log(rng())) * Math.sin(2 * Math.PI * rng());
