import type { Rng } from 'montegrade/math';
import { normalCdf } from 'montegrade/math';

interface Params {
  rho: number;
  rates: number[];
}

/** Polar method. */
function stdNormal(rng: Rng): number {
  while (true) {
    const u = 2 * rng() - 1;
    const v = 2 * rng() - 1;
    const s = u * u + v * v;
    if (s > 0 && s < 1) return u * Math.sqrt((-2 * Math.log(s)) / s);
  }
}

export function sample(rng: Rng, { rho, rates }: Params): number[] {
  const z1 = stdNormal(rng);
  const z2 = rho * z1 + Math.sqrt(1 - rho * rho) * stdNormal(rng);
  const x = -Math.log(1 - normalCdf(z1)) / rates[0];
  const y = -Math.log(normalCdf(z2)) / rates[1];
  return [x, y];
}
