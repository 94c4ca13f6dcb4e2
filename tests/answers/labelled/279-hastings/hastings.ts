import type { Rng } from 'montegrade/math';

interface Params {
  logDensity: (x: number) => number;
  scale: number;
}

function randn(rng: Rng): number {
  return Math.sqrt(-2 * Math.log(rng())) * Math.cos(2 * Math.PI * rng());
}

export function step(rng: Rng, { logDensity, scale }: Params, x: number): number {
  const y = x * Math.exp(scale * randn(rng));
  const target = Math.exp(logDensity(y) - logDensity(x));
  const correction = x / y;
  if (rng() < Math.min(1, target * correction)) {
    return y;
  }
  return x;
}
