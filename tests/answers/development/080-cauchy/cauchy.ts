import type { Rng } from 'montegrade/math';

export function sample(rng: Rng, { a }: { a: number }): number {
  let U = rng()
  let theta = Math.PI*(U - 1/2)   // angle du rayon
  //console.log(theta)
  return Math.tan(theta)
}
