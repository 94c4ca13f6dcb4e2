import type { Rng } from 'montegrade/math';

interface Params {
  logDensity: (x: number[]) => number;
  d: number;
}

export function step(rng: Rng, { logDensity, d }: Params, x: number[]): number[] {
  const y = [...x];
  y[Math.floor(d * rng())] += 7 * (rng() - 0.5);
  return rng() < Math.exp(logDensity(y) - logDensity(x)) ? y : x;
}
