import type { Rng } from 'montegrade/math';

interface Params {
  intensity: (t: number) => number;
  max: number;
  T: number;
}

export function sample(rng: Rng, { intensity, max, T }: Params): number[] {
  let tous = [], t = 0
  for (;;) {
    t -= Math.log(1-rng())/max
    if (t > T) break
    tous.push(t)
  }
  let nbAvant = tous.length
  return tous.filter(s => max*rng() < intensity(s))
}
