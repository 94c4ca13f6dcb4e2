import type { Rng } from 'montegrade/math';

interface Params {
  logDensity: (x: number) => number;
  scale: number;
}

// Box-Muller
function gauss(rng: Rng): number {
  const r = Math.sqrt(-2 * Math.log(rng()));
  return r * Math.cos(2 * Math.PI * rng());
}

export function step(rng: Rng, { logDensity, scale }: Params, x: number): number {
  while (true) {
    const y = x + scale * gauss(rng);
    if (Math.log(rng()) < logDensity(y) - logDensity(x)) return y;
  }
}
