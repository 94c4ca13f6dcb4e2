import type { Rng } from 'montegrade/math';

export function sample(rng: Rng, { a }: { a: number }): number {
  const u = rng();
  return Math.tan(a * Math.PI * (u - 0.5));
}
