import type { Rng } from 'montegrade/math';

interface Params {
  intensity: (t: number) => number;
  max: number;
  T: number;
}

export function sample(rng: Rng, { intensity, max, T }: Params): number[] {
  const events: number[] = [];
  let t = 0;
  while (true) {
    const keep = intensity(t) / max;
    t -= Math.log(rng()) / max;
    if (t > T) break;
    if (rng() < keep) events.push(t);
  }
  return events;
}
