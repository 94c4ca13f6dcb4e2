import type { Rng } from 'montegrade/math';

interface Params {
  intensity: (t: number) => number;
  max: number;
  T: number;
}

export function sample(rng: Rng, { intensity, max, T }: Params): number[] {
  const times: number[] = [];
  let time = -Math.log(rng()) / max;
  while (time <= T) {
    if (rng() > intensity(time) / max) times.push(time);
    time -= Math.log(rng()) / max;
  }
  return times;
}
