import type { Rng } from 'montegrade/math';

export function sample(rng: Rng): number[] {
  return [rng(), rng(), rng()].map((u) => 1 - Math.cbrt(u));
}
