import type { Rng } from 'montegrade/math';

export function sample(rng: Rng): number[] {
  return [-Math.log(rng() * rng()), -Math.log(rng())];
}
