import type { Rng } from 'montegrade/math';

interface Params {
  rho: number;
}

/** Box-Muller, of which one coordinate is enough. */
function standardNormal(rng: Rng): number {
  return Math.sqrt(-2 * Math.log(rng())) * Math.cos(2 * Math.PI * rng());
}

/** Given the other, each coordinate is normal, of mean ρ times the other and variance 1 − ρ². */
export function step(rng: Rng, { rho }: Params, state: number[]): number[] {
  const sd = Math.sqrt(1 - rho * rho);
  const x = rho * state[1] + sd * standardNormal(rng);
  const y = rho * x + sd * standardNormal(rng);
  return [x, y];
}
