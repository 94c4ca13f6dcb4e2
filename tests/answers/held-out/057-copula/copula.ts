import type { Rng } from 'montegrade/math';
import { normalCdf } from 'montegrade/math';

interface Params {
  rho: number;
  rates: number[];
}

const rnorm = (rng: Rng) => Math.sqrt(-2 * Math.log(rng())) * Math.cos(2 * Math.PI * rng());

export function sample(rng: Rng, { rho, rates }: Params): number[] {
  const Z1 = rnorm(rng);
  const Z2 = rho * Z1 + Math.sqrt(1 - rho) * rnorm(rng);
  const qexp = (z, l) => -Math.log(normalCdf(-z)) / l;
  return [qexp(Z1, rates[0]), qexp(Z2, rates[1])];
}
