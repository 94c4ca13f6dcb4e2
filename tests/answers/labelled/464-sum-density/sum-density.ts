import type { Rng } from 'montegrade/math';

export function sample(rng: Rng): number[] {
  const s = -Math.log(rng() * rng());
  const share = rng();
  return [s * share, s * (1 - share)];
}
