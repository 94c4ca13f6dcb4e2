import type { Rng } from 'montegrade/math';

export function sample(rng: Rng, { lambda }: { lambda: number }): number {
  let u = rng()
  return -log(1-u)/lambda
}
