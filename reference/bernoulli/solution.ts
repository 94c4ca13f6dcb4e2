import type { Rng } from 'montegrade/math';

/** A threshold on one uniform: the interval (0, p) has length p. */
export function sample(rng: Rng, { p }: { p: number }): number {
  return rng() < p ? 1 : 0;
}
