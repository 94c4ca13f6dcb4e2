// Cause: The law is right, but the sign takes a second uniform where inversion allows one.
import type { Rng } from 'montegrade/math';

export function sample(rng: Rng, { a }: { a: number }) {
  const x = -Math.log(rng()) / a;
  return rng() > 0.5 ? x : -x;
}
