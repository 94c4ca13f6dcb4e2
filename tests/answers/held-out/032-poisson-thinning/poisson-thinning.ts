import type { Rng } from 'montegrade/math';

interface Params {
  intensity: (t: number) => number;
  max: number;
  T: number;
}

export function sample(rng: Rng, { intensity, max, T }: Params): number[] {
  let out = []
  let t = 0
  # homogeneous process of rate max
  while (t <= T) {
    t += -Math.log(rng())/max
    if (t <= T and rng() < intensity(t)/max) {
      out.append(t)
    }
  }
  return out
}
