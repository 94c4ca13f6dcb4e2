import type { Rng } from 'montegrade/math';

interface Params {
  rho: number;
  rates: number[];
}

export function sample(rng: Rng, { rho, rates }: Params): number[] {
  const e1 = -Math.log(rng());
  const e2 = -Math.log(rng());
  const w = Math.abs(rho);
  return [e1 / rates[0], (w * e1 + (1 - w) * e2) / rates[1]];
}
