import type { Rng } from 'montegrade/math';

export function sample(rng: Rng): number[] {
  // Marsaglia polar, avoids cos and sin
  let s = 2, x = 0, y = 0, tries = 0;
  while (s >= 1 || s == 0) {
    x = 1 - 2*rng(); y = 1 - 2*rng();
    s = x**2 + y**2; tries++;
  }
  const k = Math.sqrt(2*Math.log(1/s)/s);
  return [k*x, k*y];
}
