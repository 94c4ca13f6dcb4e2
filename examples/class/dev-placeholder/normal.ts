import type { Rng } from 'montegrade/math';

export function sample(rng: Rng, { mean, variance }: { mean: number; variance: number }): number {
  const r = Math.sqrt(2 * Math.log(rng()));
  return mean + Math.sqrt(variance) * r * Math.cos(2 * Math.PI * rng());
}
