import type { Rng } from 'montegrade/math';
import { exponential } from './helpers';

export function sample(rng: Rng, { alpha, a, b }: { alpha: number; a: number; b: number }): number {
  return alpha * exponential(rng, a) + (1 - alpha) * exponential(rng, b);
}
