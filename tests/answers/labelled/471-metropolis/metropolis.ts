import type { Rng } from 'montegrade/math';

interface Params {
  logDensity: (x: number) => number;
  scale: number;
}

const randn = (rng: Rng) => Math.sqrt(-2 * Math.log(rng())) * Math.sin(2 * Math.PI * rng());

export function step(rng: Rng, { logDensity, scale }: Params, x: number): number {
  const y = x + scale * randn(rng);
  const alpha = Math.min(1, Math.exp(logDensity(y) - logDensity(x)));
  const u = rng();
  return u > alpha ? y : x;
}
