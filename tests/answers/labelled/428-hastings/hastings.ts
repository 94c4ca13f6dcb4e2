import type { Rng } from 'montegrade/math';

interface Params {
  logDensity: (x: number) => number;
  scale: number;
}

export function step(rng: Rng, { logDensity, scale }: Params, x: number): number {
  const y = x * Math.exp(scale * randn(rng));
  const correction = Math.log(x / y);
  const logR = logDensity(y) - logDensity(x) + correction;
  return Math.log(rng()) < logR ? y : x;
}

const randn = (rng: Rng) => Math.sqrt(-2 * Math.log(rng())) * Math.sin(2 * Math.PI * rng());
