import type { Rng } from 'montegrade/math';

export function sample(rng: Rng): number[] {
  const x = rng();
  const y = rng() * (1 - x);
  const z = rng() * (1 - x - y);
  return [x, y, z];
}
