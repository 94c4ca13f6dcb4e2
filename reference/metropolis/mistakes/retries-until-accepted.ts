import type { Rng } from 'montegrade/math';

interface Params {
  logDensity: (x: number) => number;
  scale: number;
}

function standardNormal(rng: Rng): number {
  return Math.sqrt(-2 * Math.log(rng())) * Math.cos(2 * Math.PI * rng());
}

export function step(rng: Rng, { logDensity, scale }: Params, x: number): number {
  for (;;) {
    const y = x + scale * standardNormal(rng);
    const logRatio = logDensity(y) - logDensity(x);
    if (Math.log(rng()) < logRatio) return y;
  }
}
