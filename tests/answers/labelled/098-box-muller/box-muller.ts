import type { Rng } from 'montegrade/math';

// Marsaglia's polar version, no trigonometry needed
export function sample(rng: Rng): number[] {
  let u = 0,
    v = 0,
    s = 0;
  do {
    u = 2 * rng() - 1;
    v = 2 * rng() - 1;
    s = u * u + v * v;
  } while (s >= 1 || s === 0);
  const factor = Math.sqrt(-2 * Math.log(s));
  return [u * factor, v * factor];
}
