import type { Rng } from 'montegrade/math';

export function sample(rng: Rng, { p }: { p: number }): number {
  const U = rng;
  if (U < p) {
    return 1;
  }
  else {
    return 0;
  }
}
