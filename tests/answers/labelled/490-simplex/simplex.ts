import type { Rng } from 'montegrade/math';

export function sample(rng: Rng): number[] {
  const x = rng();
  const y = rng() * (1 - x);
  return [x, y, rng() * (1 - x - y)];
}
