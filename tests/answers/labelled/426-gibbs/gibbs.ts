import type { Rng } from 'montegrade/math';

interface Params {
  rho: number;
}

// Box-Muller
function gauss(rng: Rng): number {
  const r = Math.sqrt(-2 * Math.log(rng()));
  return r * Math.cos(2 * Math.PI * rng());
}

export function step(rng: Rng, { rho }: Params, state: number[]): number[] {
  const [x, y] = state;
  const sd = Math.sqrt(1 - rho ** 2);
  const newX = rho * y + sd * gauss(rng);
  const newY = rho * x + sd * gauss(rng);
  return [newX, newY];
}
