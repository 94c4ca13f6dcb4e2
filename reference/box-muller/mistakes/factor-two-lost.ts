import type { Rng } from 'montegrade/math';

export function sample(rng: Rng): number[] {
  const radius = Math.sqrt(-Math.log(rng()));
  const angle = 2 * Math.PI * rng();
  return [radius * Math.cos(angle), radius * Math.sin(angle)];
}
