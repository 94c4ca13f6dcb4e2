import type { Rng } from 'montegrade/math';

export function sample(rng: Rng): number[] {
  const R = Math.sqrt(-2 * Math.log(rng()))
  const T = 2 * Math.PI * rng()
  const X = R * Math.cos(T)
  const Y = R * Math.sin(T)
  return (X, Y)
}
