import type { Rng } from 'montegrade/math';

export function sample(rng: Rng): number[] {
  return [1 - Math.sqrt(rng()), Math.sqrt(rng())];
}
