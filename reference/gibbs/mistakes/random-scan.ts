import type { Rng } from 'montegrade/math';

interface Params {
  rho: number;
}

function standardNormal(rng: Rng): number {
  return Math.sqrt(-2 * Math.log(rng())) * Math.cos(2 * Math.PI * rng());
}

export function step(rng: Rng, { rho }: Params, state: number[]): number[] {
  const index = rng() < 0.5 ? 0 : 1;
  state[index] = rho * state[1 - index] + Math.sqrt(1 - rho * rho) * standardNormal(rng);
  return state;
}
