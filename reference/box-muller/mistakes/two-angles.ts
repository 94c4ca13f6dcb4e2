import type { Rng } from 'montegrade/math';

export function sample(rng: Rng): number[] {
  const radius = Math.sqrt(-2 * Math.log(rng()));
  return [radius * Math.cos(2 * Math.PI * rng()), radius * Math.sin(2 * Math.PI * rng())];
}
