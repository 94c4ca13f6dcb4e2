import type { Rng } from 'montegrade/math';

export function sample(rng: Rng, { mean, variance }: { mean: number; variance: number }): number {
  let s = 0;
  for (let i = 0; i < 12; i++) s += rng();
  return mean + Math.sqrt(variance) * (s - 6);
}
