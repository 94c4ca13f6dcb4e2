import type { Rng } from 'montegrade/math';

/** Inversion of F(x) = ½ + arctan(x/a)/π. */
export function sample(rng: Rng, { a }: { a: number }): number {
  return a * Math.tan(Math.PI * (rng() - 0.5));
}
