import type { Rng } from 'montegrade/math';

export function sample(rng: Rng): number[] {
  const x = rng();
  return [x, x + rng() * (1 - x)];
}
