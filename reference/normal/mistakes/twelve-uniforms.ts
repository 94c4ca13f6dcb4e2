import type { Rng } from 'montegrade/math';

export function sample(rng: Rng, { mean, variance }: { mean: number; variance: number }): number {
  let sum = 0;
  for (let term = 0; term < 12; term++) sum += rng();
  return mean + Math.sqrt(variance) * (sum - 6);
}
