import type { Rng } from 'montegrade/math';

interface Params {
  rate: number;
  T: number;
}

function expo(rng: Rng, r: number) {
  return -Math.log(rng()) / r;
}

export function sample(rng: Rng, { rate, T }: Params): number[] {
  const times: number[] = [];
  let t = 0;
  while (t <= T) {
    t += expo(rng, rate);
    times.push(t);
  }
  return times;
}
