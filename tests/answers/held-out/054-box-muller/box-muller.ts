import type { Rng } from 'montegrade/math';

export function sample(rng: Rng): number[] {
  const x = rng();
  const y = rng();
  return [x, y];
}
