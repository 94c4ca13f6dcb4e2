import type { Rng } from 'montegrade/math';

export function sample(rng: Rng): number[] {
  let s = 0;
  for (let i = 1; i < 3; i++) {
    s -= Math.log(rng());
  }
  const share = rng();
  return [s * share, s * (1 - share)];
}
