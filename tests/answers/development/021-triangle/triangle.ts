import type { Rng } from 'montegrade/math';

export function sample(rng: Rng): number[] {
  // marginale de X puis loi conditionnelle de Y
  const x = Math.sqrt(1 - rng());
  const v = rng();
  const y = (1 - x) * v;
  return [x, y];
}
