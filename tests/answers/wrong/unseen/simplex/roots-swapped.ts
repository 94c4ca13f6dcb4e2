// Cause: The cube root and the square root are used for the wrong coordinates.
import type { Rng } from 'montegrade/math';

export function sample(rng: Rng) {
  const x = 1 - Math.sqrt(rng());
  const y = (1 - x) * (1 - Math.cbrt(rng()));
  const z = (1 - x - y) * rng();
  return [x, y, z];
}
