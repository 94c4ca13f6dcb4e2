import type { Rng } from 'montegrade/math';

export function sample(rng: Rng): number[] {
  // x dans [0,1] puis y entre x et 1
  let x = rng();
  let y = x + (1-x)*rng();
  return [x, y];
}
