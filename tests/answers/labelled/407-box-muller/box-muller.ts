import type { Rng } from 'montegrade/math';

export function sample(rng: Rng): number[] {
  const radius = Math.sqrt(-2 * Math.log(rng()));
  const angle = Math.PI * rng();
  return [radius * Math.cos(angle), radius * Math.sin(angle)];
}
