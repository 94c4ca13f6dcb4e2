import type { Rng } from 'montegrade/math';

export function sample(rng: Rng, { mean, variance }: { mean: number; variance: number }): number {
  const rayon = Math.sqrt(-2 * Math.log(rng()));
  const angle = 2 * Math.PI * rng();
  return mean + variance * rayon * Math.cos(angle);
}
