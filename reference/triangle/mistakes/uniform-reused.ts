import type { Rng } from 'montegrade/math';

export function sample(rng: Rng): number[] {
  const u = rng();
  return [1 - Math.sqrt(1 - u), Math.sqrt(u)];
}
