import type { Rng } from 'montegrade/math';

interface Params {
  logDensity: (x: number[]) => number;
  d: number;
}

function standardNormal(rng: Rng): number {
  return Math.sqrt(-2 * Math.log(rng())) * Math.cos(2 * Math.PI * rng());
}

export function step(rng: Rng, { logDensity, d }: Params, x: number[]): number[] {
  const direction = x.map(() => standardNormal(rng) / Math.sqrt(d));
  const level = logDensity(x) + Math.log(rng());
  let left = -8 * rng();
  let right = left + 8;
  for (;;) {
    const t = left + (right - left) * rng();
    const y = x.map((value, k) => value + t * direction[k]);
    if (logDensity(y) > level) return y;
    if (t < 0) left = t;
    else right = t;
  }
}
