import type { Rng } from 'montegrade/math';

interface Params {
  logDensity: (x: number) => number;
  scale: number;
}

const rnorm = (rng: Rng) => Math.sqrt(-2 * Math.log(rng())) * Math.cos(2 * Math.PI * rng());

export function step(rng: Rng, { logDensity, scale }: Params, x: number): number {
  const y = x * Math.exp(scale * rnorm(rng));
  const logR = logDensity(y) - logDensity(x);
  const accept = Math.log(rng()) < logR;
  return accept ? y : x;
}
