import type { Rng } from 'montegrade/math';

interface Params {
  intensity: (t: number) => number;
  max: number;
  T: number;
}

export function sample(rng: Rng, { intensity, max, T }: Params): number[] {
  const times: number[] = [];
  let time = 0;
  for (;;) {
    const chance = intensity(time) / max;
    time -= Math.log(rng()) / max;
    if (time > T) return times;
    if (rng() < chance) times.push(time);
  }
}
