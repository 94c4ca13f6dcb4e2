import type { Rng } from 'montegrade/math';

export function sample(rng: Rng, { a }: { a: number }): number {
  // an exponential with a random sign
  const size = -Math.log(rng()) / a;
  if (rng() < 0.5) {
    return -size;
  } else {
    return size;
  }
}
