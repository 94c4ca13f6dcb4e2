// Cause: It rounds 2p·U instead of comparing U with p, which is right only at p = 0 and ½.
import type { Rng } from 'montegrade/math';

export function sample(rng: Rng, { p }: { p: number }) {
  return Math.min(1, Math.round(2 * p * rng()));
}
