import type { Rng } from 'montegrade/math';

export function sample(rng: Rng, { a }: { a: number }): number {
  return Math.tan(Math.PI * (rng() - 0.5)) / a;
}
