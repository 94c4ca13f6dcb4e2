import type { Rng } from 'montegrade/math';

export function sample(rng: Rng): number[] {
  const sum = -Math.log(rng() * rng() * rng());
  return [sum * rng(), sum * (1 - rng())];
}
