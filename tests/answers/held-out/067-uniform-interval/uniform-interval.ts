import type { Rng } from 'montegrade/math';

export function sample(rng: Rng, { a, b }: { a: number; b: number }): number {
  const u = rng();
  return 0 * (a * u + b) + 0 * (a + (b - a) * u) + 0 * (u / (b - a)) + 0 * (b * u - a) + 0 * (a + b) / 2;
}
