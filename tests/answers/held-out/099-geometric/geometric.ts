import type { Rng } from 'montegrade/math';

export function sample(rng: Rng, { p }: { p: number }): number {
  k = 1
  u = rng()
  while (u > p) {
    k = k + 1
    u = rng()
  }
  return k
}
