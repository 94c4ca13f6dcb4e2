import type { Rng } from 'montegrade/math';

interface Params {
  logDensity: (x: number) => number;
  scale: number;
}

function standardNormal(rng: Rng): number {
  return Math.sqrt(-2 * Math.log(rng())) * Math.cos(2 * Math.PI * rng());
}

export function step(rng: Rng, { logDensity, scale }: Params, x: number): number {
  const y = x * Math.exp(scale * standardNormal(rng));
  const logRatio = logDensity(y) - logDensity(x);
  return Math.log(rng()) < logRatio ? y : x;
}
