// Cause: The floor is applied to the logarithm alone, not to the quotient, so draws are not whole numbers.
import type { Rng } from 'montegrade/math';

export function sample(rng: Rng, { p }: { p: number }) {
  return Math.floor(-Math.log(rng())) / -Math.log(1 - p);
}
