import type { Rng } from 'montegrade/math';

export function sample(rng: Rng): number[] {
  const u = rng();
  const v = rng();
  const x = Math.sqrt(u);
  // given x, Y is uniform on [x, 1]
  const y = x + (1 - x) * v;
  return [x, y];
}
