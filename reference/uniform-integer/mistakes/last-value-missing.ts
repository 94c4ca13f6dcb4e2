import type { Rng } from 'montegrade/math';

export function sample(rng: Rng, { n }: { n: number }): number {
  return Math.floor((n - 1) * rng());
}
