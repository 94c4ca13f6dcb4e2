import type { Rng } from 'montegrade/math';

export function sample(rng: Rng): number[] {
  const u = rng();
  const radius = Math.sqrt(-2 * Math.log(u));
  return [radius * Math.cos(2 * Math.PI * u), radius * Math.sin(2 * Math.PI * u)];
}
