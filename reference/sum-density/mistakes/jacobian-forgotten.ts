import type { Rng } from 'montegrade/math';

export function sample(rng: Rng): number[] {
  const sum = -Math.log(rng() * rng());
  const share = rng();
  return [sum * share, sum * (1 - share)];
}
