import type { Rng } from 'montegrade/math';

interface Params {
  rate: number;
  T: number;
}

export function sample(rng: Rng, { rate, T }: Params): number[] {
  const times: number[] = [];
  let time = 0;
  for (;;) {
    const gap = -Math.log(rng()) / rate;
    time += gap;
    if (time > T) return times;
    times.push(gap);
  }
}
