import type { Rng } from 'montegrade/math';

export function sample(rng: Rng): number[] {
  const x = 1 - Math.cbrt(rng());
  const y = (1 - x) * (1 - Math.sqrt(rng()));
  const z = (1 - y) * rng();
  return [x, y, z];
}
