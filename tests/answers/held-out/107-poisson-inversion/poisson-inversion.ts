import type { Rng } from 'montegrade/math';

export function sample(rng: Rng, { lambda }: { lambda: number }): number {
  let u = rng()
  let p = Math.exp(-lambda)
  let cdf = 0
  let k = 0
  while (cdf < u && p > 0) {
    k += 1
    p *= lambda/k
    cdf += p
  }
  return k + 1
}
