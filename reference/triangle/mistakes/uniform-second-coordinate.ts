import type { Rng } from 'montegrade/math';

export function sample(rng: Rng): number[] {
  const y = rng();
  return [y * rng(), y];
}
