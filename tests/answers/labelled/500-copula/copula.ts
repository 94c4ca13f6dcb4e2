import type { Rng } from 'montegrade/math';

interface Params {
  rho: number;
  rates: number[];
}

export function sample(rng: Rng, { rho, rates }: Params): number[] {
  // not sure how to do this one
  return [rng(), rng()];
}
