import { normalCdf, type Rng } from 'montegrade/math';

interface Params {
  rho: number;
  rates: number[];
}

/** Box-Muller, of which one coordinate is enough. */
function standardNormal(rng: Rng): number {
  return Math.sqrt(-2 * Math.log(rng())) * Math.cos(2 * Math.PI * rng());
}

export function sample(rng: Rng, { rho, rates }: Params): number[] {
  const first = standardNormal(rng);
  const second = rho * first + Math.sqrt(1 - rho * rho) * standardNormal(rng);
  // 1 − Φ(z) is Φ(−z), which keeps its digits when z is large.
  return [first, second].map((z, i) => -Math.log(normalCdf(-z)) / rates[i]);
}
