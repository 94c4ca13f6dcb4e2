import type { Rng } from 'montegrade/math';

interface Params {
  logDensity: (x: number) => number;
  width: number;
}

export function step(rng: Rng, { logDensity, width }: Params, x: number): number {
  const y = x + width * (2 * rng() - 1);
  return Math.log(rng()) < logDensity(y) - logDensity(x) ? y : x;
}
