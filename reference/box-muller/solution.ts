import type { Rng } from 'montegrade/math';

/** Box-Muller: R² is exponential of mean 2, and the angle is uniform and independent of it. */
export function sample(rng: Rng): number[] {
  const radius = Math.sqrt(-2 * Math.log(rng()));
  const angle = 2 * Math.PI * rng();
  return [radius * Math.cos(angle), radius * Math.sin(angle)];
}
