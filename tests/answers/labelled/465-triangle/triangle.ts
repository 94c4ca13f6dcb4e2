import type { Rng } from 'montegrade/math';

export function sample(rng: Rng): number[] {
  const x = Math.sqrt(rng());
  // given x, y is uniform on [x, 1]
  const y = x + (1 - x) * rng();
  return [x, y];
}
