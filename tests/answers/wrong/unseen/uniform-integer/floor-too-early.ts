// Cause: The floor is taken before multiplying by n, so every draw is 0.
import type { Rng } from 'montegrade/math';

export function sample(rng: Rng, { n }: { n: number }) {
  return Math.floor(rng()) * n;
}
