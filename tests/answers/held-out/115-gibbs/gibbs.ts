import type { Rng } from 'montegrade/math';

interface Params {
  rho: number;
}

export function step(rng: Rng, { rho }: Params, state: number[]): number[] {
  return [state[1] * rho, state[0] * rho];
}
