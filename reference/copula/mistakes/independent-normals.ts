import { normalCdf, type Rng } from 'montegrade/math';

interface Params {
  rho: number;
  rates: number[];
}

function standardNormal(rng: Rng): number {
  return Math.sqrt(-2 * Math.log(rng())) * Math.cos(2 * Math.PI * rng());
}

export function sample(rng: Rng, { rho, rates }: Params): number[] {
  const first = standardNormal(rng);
  const second = standardNormal(rng);
  return [first, second].map((z, i) => -Math.log(normalCdf(-z)) / rates[i]);
}
