import type { Rng } from 'montegrade/math';

export function sample(rng: Rng, { mean, variance }: { mean: number; variance: number }): number {
  const r = Math.sqrt(-2 * Math.log(rng()));
  const theta = 2 * Math.PI * rng();
  const z = r * Math.cos(theta);
  return mean + variance * z;
}
