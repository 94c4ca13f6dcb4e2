import type { Rng } from 'montegrade/math';

export function sample(rng: Rng): number[] {
  const x = rng();
  const y = (1 - x) * rng();
  return [x, y, (1 - x - y) * rng()];
}
