import type { Rng } from 'montegrade/math';

export function sample(rng: Rng, { mean, variance }: { mean: number; variance: number }): number {
  // central limit theorem: mean 6, variance 1
  let total = 0;
  for (let i = 0; i < 12; i++) total += rng();
  return mean + Math.sqrt(variance) * (total - 6);
}
