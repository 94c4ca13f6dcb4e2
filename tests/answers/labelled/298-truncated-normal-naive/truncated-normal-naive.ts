import type { Rng } from 'montegrade/math';
import { normalCdf } from 'montegrade/math';

interface Params {
  mu: number;
  sigma: number;
  b: number;
}

// Box-Muller
const gauss = (rng: Rng) => {
  const r = Math.sqrt(-2 * Math.log(rng()));
  const phase = 2 * Math.PI * rng();
  return r * Math.sin(phase);
};

export function propose(rng: Rng, { mu, sigma }: Params): number {
  return mu + sigma * gauss(rng);
}

export function sample(rng: Rng, params: Params): number {
  let x = propose(rng, params);
  while (x < params.b) x = propose(rng, params);
  return x;
}

export function bound({ mu, sigma, b }: Params): number {
  const prob = normalCdf((b - mu) / sigma);
  return 1 / prob;
}
