import type { Rng } from 'montegrade/math';

interface Params {
  logDensity: (x: number) => number;
  scale: number;
}

export function step(rng: Rng, { logDensity, scale }: Params, x: number): number {
  const y = x + scale * randn(rng);
  if (y <= 0) return x;
  return rng() < Math.exp(logDensity(y) - logDensity(x)) ? y : x;
}

const randn = (rng: Rng) => Math.sqrt(-2 * Math.log(rng())) * Math.sin(2 * Math.PI * rng());
