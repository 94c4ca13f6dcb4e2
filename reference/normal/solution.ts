import type { Rng } from 'montegrade/math';

/** Box–Muller: one coordinate of a standard normal pair, drawn by its radius and angle. */
export function sample(rng: Rng, { mean, variance }: { mean: number; variance: number }): number {
  const radius = Math.sqrt(-2 * Math.log(rng()));
  const angle = 2 * Math.PI * rng();
  return mean + Math.sqrt(variance) * radius * Math.cos(angle);
}
