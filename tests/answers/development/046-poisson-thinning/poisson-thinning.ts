import type { Rng } from 'montegrade/math';

interface Params {
  intensity: (t: number) => number;
  max: number;
  T: number;
}

export function sample(rng: Rng, { intensity, max, T }: Params): number[] {
  const kept: number[] = [];
  const gap = () => -Math.log(rng()) * max;
  let t = gap();
  while (t <= T) {
    if (rng() > intensity(t) / max) kept.push(t);
    t += gap();
  }
  return kept;
}
