import type { Rng } from 'montegrade/math';

export function sample(rng: Rng): number[] {
  let a = rng(), b = rng(), c = rng()
  let total = a + b + c
  // on renormalise pour etre dans S
  return [a/total, b/total, c/total]
}
