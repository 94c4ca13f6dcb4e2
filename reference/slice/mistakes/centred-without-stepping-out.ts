import type { Rng } from 'montegrade/math';

interface Params {
  logDensity: (x: number) => number;
  width: number;
}

export function step(rng: Rng, { logDensity, width }: Params, x: number): number {
  const level = logDensity(x) + Math.log(rng());
  let left = x - width / 2;
  let right = x + width / 2;
  for (;;) {
    const y = left + (right - left) * rng();
    if (logDensity(y) > level) return y;
    if (y < x) left = y;
    else right = y;
  }
}
