import type { Rng } from 'montegrade/math';

export function sample(rng: Rng): number[] {
  const x = 1 - Math.cbrt(rng());
  const y = (1 - x) * rng();
  return [x, y, (1 - x - y) * rng()];
}
