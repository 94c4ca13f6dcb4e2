import type { Rng } from 'montegrade/math';

export function sample(rng: Rng): number[] {
  const x = Math.sqrt(rng());
  return [x, x * rng()];
}
