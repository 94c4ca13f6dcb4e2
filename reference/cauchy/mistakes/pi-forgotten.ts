import type { Rng } from 'montegrade/math';

export function sample(rng: Rng, { a }: { a: number }): number {
  return a * Math.tan(rng() - 0.5);
}
