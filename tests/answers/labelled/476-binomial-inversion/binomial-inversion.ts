import type { Rng } from 'montegrade/math';

export function sample(rng: Rng, { n, p }: { n: number; p: number }): number {
  return Array.from({ length: n }, () => rng()).filter((u) => u < p).length;
}
