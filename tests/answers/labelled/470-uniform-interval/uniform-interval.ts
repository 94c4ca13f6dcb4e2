import type { Rng } from 'montegrade/math';

export function sample(rng: Rng, { a, b }: { a: number; b: number }): number {
  return a + b * rng();
}
