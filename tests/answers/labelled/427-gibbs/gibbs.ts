import type { Rng } from 'montegrade/math';

interface Params {
  rho: number;
}

const randn = (rng: Rng) => Math.sqrt(-2 * Math.log(rng())) * Math.sin(2 * Math.PI * rng());

export function step(rng: Rng, { rho }: Params, state: number[]): number[] {
  const s = 1 - rho * rho;
  state[0] = rho * state[1] + s * randn(rng);
  state[1] = rho * state[0] + s * randn(rng);
  return state;
}
