import { gamma, type Rng } from 'montegrade/math';
import { type Params, propose, shape } from '../solution';

export { propose };

export function bound({ alpha, beta }: Params): number {
  return gamma(alpha + beta) / (gamma(alpha) * gamma(beta));
}

export function sample(rng: Rng, params: Params): number {
  for (;;) {
    const candidate = propose(rng);
    if (rng() <= shape(candidate, params)) return candidate;
  }
}
