import type { Rng } from 'montegrade/math';
import { standardNormal } from './helpers';

export function sample(rng: Rng, { mean, variance }: { mean: number; variance: number }): number {
  return mean + Math.sqrt(variance) * standardNormal(rng);
}
