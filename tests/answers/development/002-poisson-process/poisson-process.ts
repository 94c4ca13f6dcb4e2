import type { Rng } from 'montegrade/math';

interface Params {
  rate: number;
  T: number;
}

export function sample(rng: Rng, { rate, T }: Params): number[] {
  const times: number[] = [];
  let t = 0;
  while (t <= T) {
    t = t - Math.log(rng()) / rate;
    times.push(t);
  }
  // console.log(times.length, rate*T);
  return times;
}
