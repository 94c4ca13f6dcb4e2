import type { Rng } from 'montegrade/math';

export function sample(rng: Rng): number[] {
  const first = [-Math.log(rng() * rng()), -Math.log(rng())];
  const second = [-Math.log(rng()), -Math.log(rng() * rng())];
  return [(first[0] + second[0]) / 2, (first[1] + second[1]) / 2];
}
