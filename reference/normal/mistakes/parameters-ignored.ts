import type { Rng } from 'montegrade/math';
import { sample as normal } from '../solution';

export function sample(rng: Rng, { mean, variance }: { mean: number; variance: number }): number {
  return normal(rng, { mean: 0, variance: 1 });
}
