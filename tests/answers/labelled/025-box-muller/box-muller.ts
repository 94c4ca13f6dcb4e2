import type { Rng } from 'montegrade/math';

export function sample(rng: Rng): number[] {
  // R^2 is exponential, theta is uniform
  const r = Math.sqrt(-2 * Math.log(rng()));
  const theta = Math.PI * rng();
  return [r * Math.cos(theta), r * Math.sin(theta)];
}
