import type { Rng } from 'montegrade/math';

export function sample(rng: Rng, { a }: { a: number }): number {
  const u = rng();
  if (u < 0.5) {
    return Math.log(2 * u) / a;
  } else {
    return -Math.log(1 - u) / a;
  }
}
