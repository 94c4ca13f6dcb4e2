import type { Rng } from 'montegrade/math';

export function sample(rng: Rng): number[] {
  const x = 1 - Math.pow(rng(), 1 / 2);
  const y = (1 - x) * (1 - Math.sqrt(rng()));
  const z = (1 - x) * rng();
  return [x, y, z];
}
