import type { Rng } from 'montegrade/math';
import { normalCdf } from 'montegrade/math';

interface Params {
  mu: number;
  sigma: number;
  b: number;
}

export function propose(rng: Rng, { mu, sigma }: Params): number {
  const radius = Math.sqrt(-Math.log(rng()));
  const angle = 2 * Math.PI * rng();
  return mu + sigma * radius * Math.sin(angle);
}

export function sample(rng: Rng, params: Params): number {
  while (true) {
    const candidate = propose(rng, params);
    if (candidate >= params.b) {
      return candidate;
    }
  }
}

export function bound({ mu, sigma, b }: Params): number {
  return 1 / (1 - normalCdf((b - mu) / sigma));
}
