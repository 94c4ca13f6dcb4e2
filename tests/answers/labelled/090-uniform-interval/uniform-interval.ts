import type { Rng } from 'montegrade/math';

export function sample(rng: Rng, { a, b }: { a: number; b: number }): number {
  const u = rng();
  const x = a + b * u;
  return x;
}
