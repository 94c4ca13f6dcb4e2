import type { Rng } from 'montegrade/math';

interface Params {
  data: number[];
  statistic: (list: number[]) => number;
}

export function sample(rng: Rng, { data, statistic }: Params): number {
  const resample: number[] = [];
  for (let i = 0; i < data.length; i++) {
    resample.push(data[Math.floor((data.length - 1) * rng())]);
  }
  return statistic(resample);
}
