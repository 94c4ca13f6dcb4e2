import type { Rng } from 'montegrade/math';

export function sample(rng: Rng, { a, b }: { a: number; b: number }): number {
  let L = b - a
  let u = rng()
  // console.log("u =", u)
  return L*u
}
