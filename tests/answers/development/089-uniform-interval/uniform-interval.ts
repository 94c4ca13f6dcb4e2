import type { Rng } from 'montegrade/math';

export function sample(rng, a, b) {
  // transformation affine
  return a + (b - a)*rng();
}
