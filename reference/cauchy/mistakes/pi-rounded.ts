import type { Rng } from 'montegrade/math';

export function sample(rng: Rng, { a }: { a: number }): number {
  return a * Math.tan(3.14 * (rng() - 0.5));
}
