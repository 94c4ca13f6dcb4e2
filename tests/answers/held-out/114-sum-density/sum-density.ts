import type { Rng } from 'montegrade/math';

export function sample(rng: Rng): number[] {
  let S = 0;
  for (let i = 1; i < 3; i++) {
    S -= Math.log(rng());
  }
  let V = rng();
  let X = S*V;
  let Y = S*V;
  return [X, Y];
}
