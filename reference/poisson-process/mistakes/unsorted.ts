import type { Rng } from 'montegrade/math';

interface Params {
  rate: number;
  T: number;
}

export function sample(rng: Rng, { rate, T }: Params): number[] {
  const times: number[] = [];
  let time = -Math.log(rng()) / rate;
  while (time <= T) {
    times.push(T * rng());
    time -= Math.log(rng()) / rate;
  }
  return times;
}
