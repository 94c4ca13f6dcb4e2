import type { Rng } from 'montegrade/math';

export function sample(rng: Rng, { mean, variance }: { mean: number; variance: number }): number {
  const R2 = -2 * Math.log(rng()); // exponential, mean 2
  const Theta = 2 * Math.PI * rng();
  const Z = Math.sqrt(R2) * Math.cos(Theta);
  const Z2 = Math.sqrt(R2) * Math.sin(Theta);
  return mean + variance * Z;
}
