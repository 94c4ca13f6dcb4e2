import type { Rng } from 'montegrade/math';

export function sample(rng: Rng, { p }: { p: number }): number {
  let succes = (rng() < p)
  return(succes)
}
