import type { Rng } from 'montegrade/math';

export function sample(rng: Rng, { beta }: { beta: number }): number {
  // not sure about this one
  return beta + rng();
}
