// Cause: The ½ is subtracted outside the tangent, which shifts the draws by −a/2.
import type { Rng } from 'montegrade/math';

export function sample(rng: Rng, { a }: { a: number }) {
  return a * (Math.tan(Math.PI * rng()) - 0.5);
}
