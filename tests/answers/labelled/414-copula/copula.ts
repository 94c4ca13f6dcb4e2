import type { Rng } from 'montegrade/math';
import { normalCdf } from 'montegrade/math';

interface Params {
  rho: number;
  rates: number[];
}

// Box-Muller
function gauss(rng: Rng): number {
  const r = Math.sqrt(-2 * Math.log(rng()));
  return r * Math.cos(2 * Math.PI * rng());
}

export function sample(rng: Rng, { rho, rates }: Params): number[] {
  const z1 = gauss(rng);
  const z2 = rho * z1 + Math.sqrt(1 - rho * rho) * gauss(rng);
  const x = -Math.log(1 - normalCdf(z1)) / rates[0];
  const y = -Math.log(normalCdf(z2)) / rates[1];
  return [x, y];
}
