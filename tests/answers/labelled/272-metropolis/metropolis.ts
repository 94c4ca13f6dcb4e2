import type { Rng } from 'montegrade/math';

interface Params {
  logDensity: (x: number) => number;
  scale: number;
}

function randn(rng: Rng): number {
  return Math.sqrt(-2 * Math.log(rng())) * Math.cos(2 * Math.PI * rng());
}

export function step(rng: Rng, { logDensity, scale }: Params, x: number): number {
  const here = logDensity(x);
  while (true) {
    const y = x + scale * randn(rng);
    if (rng() < Math.exp(logDensity(y) - here)) return y;
  }
}
