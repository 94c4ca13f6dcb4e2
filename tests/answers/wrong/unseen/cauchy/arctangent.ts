// Cause: It applies the arctangent where the inverse of F needs the tangent.
import type { Rng } from 'montegrade/math';

export function sample(rng: Rng, { a }: { a: number }) {
  return a * Math.atan(Math.PI * (rng() - 0.5));
}
