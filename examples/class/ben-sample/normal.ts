import type { Rng } from 'montegrade/math';

export function sample(rng: Rng, { mean, variance }: { mean: number; variance: number }): number {
  const u1 = rng();
  const u2 = rng();
  const z = Math.sqrt(-2 * Math.log(u1)) * Math.sin(2 * Math.PI * u2);
  return mean + variance * z;
}
