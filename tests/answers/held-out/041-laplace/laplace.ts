import type { Rng } from 'montegrade/math';

export function sample(rng: Rng, { a }: { a: number }): number {
  let u = rng()
  let x = 0
  if (u < 0.5) { x = Math.log(2*u)/a } else { x = -Math.log(2*(1-u))/a }
  x
}
