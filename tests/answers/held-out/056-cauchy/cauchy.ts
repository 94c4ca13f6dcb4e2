import type { Rng } from 'montegrade/math';

export function sample(rng: Rng, { a }: { a: number }): number {
  let t = Math.PI*rng()
  // tan(t - pi/2) = -cos/sin
  let essai = Math.tan(t)
  return -a*Math.cos(t)/Math.sin(t)
}
