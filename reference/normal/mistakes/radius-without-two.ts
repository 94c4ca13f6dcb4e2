import type { Rng } from 'montegrade/math';

export function sample(rng: Rng, { mean, variance }: { mean: number; variance: number }): number {
  const radius = Math.sqrt(-Math.log(rng()));
  return mean + Math.sqrt(variance) * radius * Math.cos(2 * Math.PI * rng());
}
