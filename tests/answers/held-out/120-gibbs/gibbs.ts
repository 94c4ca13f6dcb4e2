import type { Rng } from 'montegrade/math';

interface Params {
  rho: number;
}

function gauss(rng: Rng): number {
  // Box-Muller
  const u1 = rng();
  const u2 = rng();
  return Math.sqrt(-2 * Math.log(u1)) * Math.cos(2 * Math.PI * u2);
}

export function step(rng: Rng, { rho }: Params, state: number[]): number[] {
  // X | Y=y ~ N(rho y, 1 - rho^2)
  const sig = 1 - rho ** 2;
  state[0] = rho * state[1] + sig * gauss(rng);
  state[1] = rho * state[0] + sig * gauss(rng);
  return state;
}
