import type { Rng } from 'montegrade/math';

interface Params {
  intensity: (t: number) => number;
  max: number;
  T: number;
}

export function sample(rng: Rng, { intensity, max, T }: Params): number[] {
  const kept: number[] = [];
  let t = expo(rng, max);
  while (t <= T) {
    if (rng() > intensity(t) / max) kept.push(t);
    t += expo(rng, max);
  }
  return kept;
}

function expo(rng: Rng, r: number) {
  return -Math.log(rng()) / r;
}
