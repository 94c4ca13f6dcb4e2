import type { Rng } from 'montegrade/math';
import { normalCdf } from 'montegrade/math';

interface Params {
  mu: number;
  sigma: number;
  b: number;
}

function gauss(rng: Rng): number {
  // Box-Muller
  const u1 = rng();
  const u2 = rng();
  return Math.sqrt(-2 * Math.log(u1)) * Math.cos(2 * Math.PI * u2);
}

export function propose(rng: Rng, { mu, sigma }: Params): number {
  return mu + sigma ** 2 * gauss(rng);
}

export function sample(rng: Rng, params: Params): number {
  while (true) {
    const x = propose(rng, params);
    if (x >= params.b) return x;
  }
}

export function bound({ mu, sigma, b }: Params): number {
  const z = (b - mu) / sigma;
  return 1 / normalCdf(z);
}
