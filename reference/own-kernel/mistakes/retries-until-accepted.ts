import type { Rng } from 'montegrade/math';

interface Params {
  logDensity: (x: number[]) => number;
  d: number;
}

function standardNormal(rng: Rng): number {
  return Math.sqrt(-2 * Math.log(rng())) * Math.cos(2 * Math.PI * rng());
}

export function step(rng: Rng, { logDensity, d }: Params, x: number[]): number[] {
  const scale = 2.4 / Math.sqrt(d);
  for (;;) {
    const y = x.map((value) => value + scale * standardNormal(rng));
    if (Math.log(rng()) < logDensity(y) - logDensity(x)) return y;
  }
}
