import type { Rng } from 'montegrade/math';

export function sample(rng: Rng, { n, p }: { n: number; p: number }): number {
  let count = 0
  for (let i in range(n)) {
    if (rng() < p) {
      count += 1
    }
  }
  return count
}
