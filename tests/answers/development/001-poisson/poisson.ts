import type { Rng } from 'montegrade/math';

export function sample(rng: Rng, { lambda }: { lambda: number }): number {
  const N = 0;
  let t = -Math.log(rng()) / lambda;
  while (t < 1) {
    N = N + 1;
    t = t - Math.log(rng()) / lambda;
  }
  return N;
}
