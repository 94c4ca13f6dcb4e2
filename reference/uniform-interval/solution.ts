import type { Rng } from 'montegrade/math';

/** Inversion, which here is the affine map that sends 0 to a and 1 to b. */
export function sample(rng: Rng, { a, b }: { a: number; b: number }): number {
  return a + (b - a) * rng();
}
