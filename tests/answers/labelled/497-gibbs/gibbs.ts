import type { Rng } from 'montegrade/math';

interface Params {
  rho: number;
}

export function step(rng: Rng, { rho }: Params, state: number[]): number[] {
  return state;
}
