import type { Rng } from 'montegrade/math';

interface Params {
  rho: number;
}

function standardNormal(rng: Rng): number {
  return Math.sqrt(-2 * Math.log(rng())) * Math.cos(2 * Math.PI * rng());
}

export function step(rng: Rng, { rho }: Params, state: number[]): number[] {
  const sd = Math.sqrt(1 - rho * rho);
  const x = rho * state[1] + sd * standardNormal(rng);
  const y = rho * state[0] + sd * standardNormal(rng);
  return [x, y];
}
