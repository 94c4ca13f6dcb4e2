import type { Rng } from 'montegrade/math';

export function sample(rng: Rng): number[] {
  let x = rng();
  let y = rng();
  // put the two in order
  x = Math.min(x, y);
  y = Math.max(x, y);
  return [x, y];
}
