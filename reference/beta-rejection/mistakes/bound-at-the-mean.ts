import type { Rng } from 'montegrade/math';
import { density, type Params, propose, shape } from '../solution';

export { propose };

const mean = ({ alpha, beta }: Params): number => alpha / (alpha + beta);

export function bound(params: Params): number {
  return density(mean(params), params);
}

export function sample(rng: Rng, params: Params): number {
  const top = shape(mean(params), params);
  for (;;) {
    const candidate = propose(rng);
    if (rng() * top <= shape(candidate, params)) return candidate;
  }
}
