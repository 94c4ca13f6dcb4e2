import type { Rng } from 'montegrade/math';

interface Params {
  intensity: (t: number) => number;
  max: number;
  T: number;
}

function expo(rng: Rng, r: number) {
  return -Math.log(rng()) / r;
}

export function sample(rng: Rng, { intensity, max, T }: Params): number[] {
  const out: number[] = [];
  let t = 0;
  for (;;) {
    t += expo(rng, intensity(t) || max);
    if (t > T) return out;
    out.push(t);
  }
}
