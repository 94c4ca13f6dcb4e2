import type { Rng } from 'montegrade/math';

interface Params {
  intensity: (t: number) => number;
  max: number;
  T: number;
}

export function sample(rng: Rng, { intensity, max, T }: Params): number[] {
  const times: number[] = [];
  let t = 0;
  for (;;) {
    const current = intensity(t) || max;
    t += -Math.log(rng()) / current;
    if (t > T) return times;
    times.push(t);
  }
}
