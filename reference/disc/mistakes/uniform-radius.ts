import type { Rng } from 'montegrade/math';

export { bound, propose } from '../solution';

export function sample(rng: Rng): number[] {
  const radius = rng();
  const angle = 2 * Math.PI * rng();
  return [radius * Math.cos(angle), radius * Math.sin(angle)];
}
