import type { Rng } from 'montegrade/math';

export function sample(rng: Rng, { weight, lambda }: { weight: number; lambda: number }): number {
  let u = rng()
  if u < weight {
    return 0
  }
  return -Math.log(rng())/lambda
}
