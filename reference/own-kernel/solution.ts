import type { Rng } from 'montegrade/math';

interface Params {
  logDensity: (x: number[]) => number;
  d: number;
}

/** Box-Muller, of which one coordinate is enough. */
function standardNormal(rng: Rng): number {
  return Math.sqrt(-2 * Math.log(rng())) * Math.cos(2 * Math.PI * rng());
}

/** Random-walk Metropolis. On a normal target of variance 1, the scale 2.4/√d goes furthest. */
export function step(rng: Rng, { logDensity, d }: Params, x: number[]): number[] {
  const scale = 2.4 / Math.sqrt(d);
  const y = x.map((value) => value + scale * standardNormal(rng));
  return Math.log(rng()) < logDensity(y) - logDensity(x) ? y : x;
}
